import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { ChangePagesModule } from '../change-control/pages/pages.module';
import { ReviewsModule } from '../reviews/reviews.module';
import { Agenda } from './agenda';
import { CalendarController } from './calendar.controller';
import { MailReminders } from './mail-reminders';

@Module({
  imports: [ChangeControlModule, ChangePagesModule, ReviewsModule],
  controllers: [CalendarController],
  providers: [Agenda, MailReminders],
})
export class RemindersModule {}
