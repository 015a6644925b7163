import { Module } from '@nestjs/common';
import { BooksModule } from '../books/books.module';
import { ChangeControlModule } from '../change-control/change-control.module';
import { ChangePagesModule } from '../change-control/pages/pages.module';
import { GapPlanner } from './bulletins/gap-planner';
import { LaPlanner } from './bulletins/la-planner';
import { LaQuestions } from './bulletins/la-questions';
import { Surroundings } from './bulletins/surroundings';
import { Exports } from './exports';
import { ImportLog } from './import-log';
import { Importer } from './importer';
import { ImportsController } from './pages/imports.controller';
import { Register } from './register/register';
import { RegisterHooks } from './register/register-hooks';
import { RegisterWriter } from './register/register-writer';
import { BookStarter } from './start-book/book-starter';
import { StartBookController } from './start-book/start-book.controller';
import { Uploads } from './uploads';

@Module({
  imports: [BooksModule, ChangeControlModule, ChangePagesModule],
  controllers: [ImportsController, StartBookController],
  providers: [
    Register,
    RegisterWriter,
    RegisterHooks,
    Surroundings,
    LaPlanner,
    GapPlanner,
    LaQuestions,
    Importer,
    Uploads,
    ImportLog,
    Exports,
    BookStarter,
  ],
})
export class ImportsModule {}
