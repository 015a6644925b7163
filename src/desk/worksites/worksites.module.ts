import { Module } from '@nestjs/common';
import { OrdersModule } from '../../orders/orders.module';
import { Seats } from '../seats';
import { Worksites } from './worksites';
import { WorksitesController } from './worksites.controller';
import { WorksitesPages } from './worksites.pages';

@Module({
  imports: [OrdersModule],
  controllers: [WorksitesController, WorksitesPages],
  providers: [Seats, Worksites],
  exports: [Worksites],
})
export class WorksitesModule {}
