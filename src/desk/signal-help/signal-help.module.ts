import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../../change-control/change-control.module';
import { OrdersModule } from '../../orders/orders.module';
import { SignalHelp } from './signal-help';
import { SignalHelpPages } from './signal-help.pages';

@Module({ imports: [ChangeControlModule, OrdersModule], controllers: [SignalHelpPages], providers: [SignalHelp] })
export class SignalHelpModule {}
