import { Module } from '@nestjs/common';
import { SeatsModule } from '../seats';
import { Calls } from './calls';
import { CallsController } from './calls.controller';
import { CallsPages } from './calls.pages';

@Module({ imports: [SeatsModule], controllers: [CallsController, CallsPages], providers: [Calls] })
export class CallsModule {}
