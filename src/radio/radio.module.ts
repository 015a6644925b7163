import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { RadioPagesController } from './radio-pages.controller';
import { RadioRegister } from './radio-register';
import { RadioController } from './radio.controller';

@Module({
  imports: [ChangeControlModule],
  controllers: [RadioController, RadioPagesController],
  providers: [RadioRegister],
})
export class RadioModule {}
