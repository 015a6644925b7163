import { type DynamicModule, Module } from '@nestjs/common';
import { AccessModule } from './access/access.module';
import { AdminModule } from './admin/admin.module';
import { BooksModule } from './books/books.module';
import { BookPrintModule } from './books/print/print.module';
import { ChangeControlModule } from './change-control/change-control.module';
import { ChangePagesModule } from './change-control/pages/pages.module';
import { CallsModule } from './desk/calls/calls.module';
import { CrossingPostsModule } from './desk/crossing-posts/crossing-posts.module';
import { DeskModule } from './desk/desk.module';
import { DriverModule } from './desk/driver/driver.module';
import { HandoverModule } from './desk/handover/handover.module';
import { SignalHelpModule } from './desk/signal-help/signal-help.module';
import { WorksitesModule } from './desk/worksites/worksites.module';
import { FindingsModule } from './findings/findings.module';
import { ImportsModule } from './imports/imports.module';
import { JournalModule } from './journal/journal.module';
import { LaModule } from './la/la.module';
import { OperationModule } from './operation/operation.module';
import { OrdersModule } from './orders/orders.module';
import { LiveModule } from './platform/live/live.module';
import { type Platform, PlatformModule } from './platform/platform.module';
import { RadioModule } from './radio/radio.module';
import { RemindersModule } from './reminders/reminders.module';
import { ReviewsModule } from './reviews/reviews.module';

@Module({
  imports: [
    // Express tries the routes in this order, and these are the busiest.
    OrdersModule,
    LiveModule,
    JournalModule,
    AccessModule,
    ChangeControlModule,
    ChangePagesModule,
    BooksModule,
    BookPrintModule,
    LaModule,
    RadioModule,
    ReviewsModule,
    FindingsModule,
    DeskModule,
    SignalHelpModule,
    CrossingPostsModule,
    WorksitesModule,
    CallsModule,
    HandoverModule,
    DriverModule,
    ImportsModule,
    AdminModule,
    OperationModule,
    RemindersModule,
  ],
})
export class AppModule {
  static on(platform: Platform): DynamicModule {
    return { module: AppModule, imports: [PlatformModule.on(platform)] };
  }
}
