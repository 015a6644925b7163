import { Module } from '@nestjs/common';
import { BooksModule } from '../books/books.module';
import { ChangeControlModule } from '../change-control/change-control.module';
import { LaModule } from '../la/la.module';
import { AuditReports } from './audit-reports';
import { Findings } from './findings';
import { FindingsPage } from './findings-page';
import { FindingsPagesController } from './findings-pages.controller';
import { FindingsController } from './findings.controller';
import { Causes } from './history/causes';
import { Follower } from './history/follower';
import { Spells } from './history/spells';
import { Timeline } from './history/timeline';
import { JournalPageController } from './journal/journal-page.controller';
import { JournalSearch } from './journal/journal-search';
import { JournalController } from './journal/journal.controller';
import { Mends } from './mends';
import { Overview } from './overview';

@Module({
  imports: [ChangeControlModule, BooksModule, LaModule],
  controllers: [FindingsController, FindingsPagesController, JournalController, JournalPageController],
  providers: [Spells, Causes, Follower, Timeline, Findings, Mends, Overview, AuditReports, FindingsPage, JournalSearch],
  exports: [Findings],
})
export class FindingsModule {}
