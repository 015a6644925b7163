import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { ChangePagesModule } from '../change-control/pages/pages.module';
import { FindingsModule } from '../findings/findings.module';
import { PlannerTasks } from './planner-tasks';
import { Remedies } from './remedies';
import { ReviewCalendar } from './review-calendar';
import { ReviewOpener } from './review-opener';
import { ReviewPagesController } from './review-pages.controller';
import { ReviewWalks } from './review-walks';
import { ReviewsController } from './reviews.controller';
import { YearController } from './year.controller';

@Module({
  imports: [ChangeControlModule, ChangePagesModule, FindingsModule],
  controllers: [ReviewsController, ReviewPagesController, YearController],
  providers: [ReviewCalendar, ReviewOpener, ReviewWalks, Remedies, PlannerTasks],
  exports: [ReviewCalendar],
})
export class ReviewsModule {}
