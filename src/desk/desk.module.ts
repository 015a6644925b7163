import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { OrdersModule } from '../orders/orders.module';
import { DeskState } from './desk-state';
import { DeskPages } from './desk.pages';
import { GuardView } from './order-page/guard-view';
import { NewOrderPages } from './order-page/new-order.pages';
import { OrderPreview } from './order-page/order-preview';
import { OrderPages } from './order.pages';
import { Seats } from './seats';
import { TransmissionPages } from './transmission.pages';

@Module({
  imports: [ChangeControlModule, OrdersModule],
  // `orders/new` must be tried before `orders/:id`.
  controllers: [DeskPages, NewOrderPages, OrderPages, TransmissionPages],
  providers: [Seats, DeskState, OrderPreview, GuardView],
  exports: [Seats, DeskState],
})
export class DeskModule {}
