import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../change-control/change-control.module';
import { ChangePagesModule } from '../change-control/pages/pages.module';
import { BookAssistant } from './book-assistant';
import { BookPagesController } from './book-pages.controller';
import { BooksController } from './books.controller';
import { Announcements } from './instructions/announcements';
import { InstructionBook } from './instructions/instruction-book';
import { InstructionNumbers } from './instructions/instruction-numbers';
import { InstructionPagesController } from './instructions/instruction-pages.controller';
import { Search } from './search/search';
import { SearchController, SearchPageController } from './search/search.controller';

@Module({
  imports: [ChangeControlModule, ChangePagesModule],
  controllers: [
    BooksController,
    BookPagesController,
    InstructionPagesController,
    SearchController,
    SearchPageController,
  ],
  providers: [BookAssistant, Announcements, InstructionBook, InstructionNumbers, Search],
  exports: [BookAssistant, InstructionBook, InstructionNumbers, Search],
})
export class BooksModule {}
