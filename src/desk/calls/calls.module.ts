import { Module } from '@nestjs/common';
import { OrdersModule } from '../../orders/orders.module';
import { Seats } from '../seats';
import { Calls } from './calls';
import { CallsController } from './calls.controller';
import { CallsPages } from './calls.pages';

@Module({ imports: [OrdersModule], controllers: [CallsController, CallsPages], providers: [Seats, Calls] })
export class CallsModule {}
