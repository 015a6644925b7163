import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { LaModule } from '../la/la.module';
import { Answering } from './api/answering';
import { OrdersController } from './api/orders.controller';
import { TransmissionsController } from './api/transmissions.controller';
import { Delegations } from './delegations';
import { Desks } from './desks';
import { AccessCodes } from './digital/access-codes';
import { DigitalOrders } from './digital/digital-orders';
import { DriverController } from './digital/driver.controller';
import { Drivers } from './digital/drivers';
import { OpposingTrains } from './guards/opposing-trains';
import { Intake } from './intake';
import { Issuing } from './issuing';
import { LaFromOrder } from './la-from-order';
import { OrderStore } from './records/order-store';
import { Register } from './register/register';
import { RegisterPages } from './register/register.pages';
import { TrainCheck } from './train-check';
import { Transmissions } from './transmissions';

const services = [
  Desks,
  OrderStore,
  OpposingTrains,
  TrainCheck,
  Issuing,
  Transmissions,
  Delegations,
  AccessCodes,
  DigitalOrders,
  Drivers,
];

@Module({
  imports: [ChangeControlModule, LaModule],
  controllers: [OrdersController, TransmissionsController, DriverController, RegisterPages],
  providers: [...services, Answering, Intake, Register, LaFromOrder],
  exports: services,
})
export class OrdersModule {}
