import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { OrdersModule } from '../orders/orders.module';
import { AccountPagesController } from './account-pages.controller';
import { CounterPagesController } from './counter-pages.controller';
import { Counters } from './counters';
import { FirstSteps } from './first-steps';
import { UserPagesController } from './user-pages.controller';

@Module({
  imports: [ChangeControlModule, OrdersModule],
  controllers: [UserPagesController, CounterPagesController, AccountPagesController],
  providers: [Counters, FirstSteps],
})
export class AdminModule {}
