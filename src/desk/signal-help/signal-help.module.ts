import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../../change-control/change-control.module';
import { SeatsModule } from '../seats';
import { SignalHelp } from './signal-help';
import { SignalHelpPages } from './signal-help.pages';

@Module({ imports: [ChangeControlModule, SeatsModule], controllers: [SignalHelpPages], providers: [SignalHelp] })
export class SignalHelpModule {}
