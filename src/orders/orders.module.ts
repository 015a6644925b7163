import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { OrdersController } from './api/orders.controller';
import { TransmissionsController } from './api/transmissions.controller';
import { Delegations } from './delegations';
import { Desks } from './desks';
import { OpposingTrains } from './guards/opposing-trains';
import { Issuing } from './issuing';
import { OrderStore } from './records/order-store';
import { TrainCheck } from './train-check';
import { Transmissions } from './transmissions';

const services = [Desks, OrderStore, OpposingTrains, TrainCheck, Issuing, Transmissions, Delegations];

@Module({
  imports: [ChangeControlModule],
  controllers: [OrdersController, TransmissionsController],
  providers: services,
  exports: services,
})
export class OrdersModule {}
