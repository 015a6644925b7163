import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { LaDrafts } from './la-drafts';
import { LaPagesController } from './la-pages.controller';
import { LaReader } from './la-reader';
import { LaController } from './la.controller';

@Module({
  imports: [ChangeControlModule],
  controllers: [LaController, LaPagesController],
  providers: [LaReader, LaDrafts],
  exports: [LaDrafts],
})
export class LaModule {}
