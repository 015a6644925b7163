import { Module } from '@nestjs/common';
import { SeatsModule } from '../seats';
import { Worksites } from './worksites';
import { WorksitesController } from './worksites.controller';
import { WorksitesPages } from './worksites.pages';

@Module({
  imports: [SeatsModule],
  controllers: [WorksitesController, WorksitesPages],
  providers: [Worksites],
  exports: [Worksites],
})
export class WorksitesModule {}
