import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { ChangePagesModule } from '../change-control/pages/pages.module';
import { LaAssistant } from './la-assistant';
import { LaDrafts } from './la-drafts';
import { LaPagesController } from './la-pages.controller';
import { LaReader } from './la-reader';
import { LaController } from './la.controller';

@Module({
  imports: [ChangeControlModule, ChangePagesModule],
  controllers: [LaController, LaPagesController],
  providers: [LaReader, LaDrafts, LaAssistant],
  exports: [LaDrafts],
})
export class LaModule {}
