import { Module } from '@nestjs/common';
import { CrossingPostsModule } from '../crossing-posts/crossing-posts.module';
import { DeskModule } from '../desk.module';
import { SeatsModule } from '../seats';
import { WorksitesModule } from '../worksites/worksites.module';
import { HandoverController } from './handover.controller';
import { HandoverPages } from './handover.pages';
import { Handovers } from './handovers';
import { OpenItems } from './open-items';

@Module({
  imports: [SeatsModule, DeskModule, WorksitesModule, CrossingPostsModule],
  controllers: [HandoverController, HandoverPages],
  providers: [OpenItems, Handovers],
})
export class HandoverModule {}
