import { Module } from '@nestjs/common';
import { BooksModule } from '../books/books.module';
import { ChangeControlModule } from '../change-control/change-control.module';
import { CrossingPostsModule } from './crossing-posts/crossing-posts.module';
import { DeskEvents } from './desk-events';
import { DeskState } from './desk-state';
import { DeskSurroundings } from './desk-surroundings';
import { DeskPages } from './desk.pages';
import { DigitalView } from './digital-view';
import { GuardView } from './order-page/guard-view';
import { NewOrderPages } from './order-page/new-order.pages';
import { OrderPreview } from './order-page/order-preview';
import { OrderPages } from './order.pages';
import { SeatsModule } from './seats';
import { TransmissionPages } from './transmission.pages';
import { WorksitesModule } from './worksites/worksites.module';

@Module({
  imports: [ChangeControlModule, BooksModule, SeatsModule, WorksitesModule, CrossingPostsModule],
  // `orders/new` must be tried before `orders/:id`.
  controllers: [DeskPages, DeskEvents, NewOrderPages, OrderPages, TransmissionPages],
  providers: [DeskState, DeskSurroundings, DigitalView, OrderPreview, GuardView],
  exports: [DeskState],
})
export class DeskModule {}
