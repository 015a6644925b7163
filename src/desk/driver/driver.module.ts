import { Module } from '@nestjs/common';
import { OrdersModule } from '../../orders/orders.module';
import { DriverPages } from './driver.pages';

@Module({ imports: [OrdersModule], controllers: [DriverPages] })
export class DriverModule {}
