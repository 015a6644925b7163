import { Module } from '@nestjs/common';
import { ChangeControlModule } from '../../change-control/change-control.module';
import { BookPrinter } from './book-printer';
import { BookPdfController, DraftPdfController, PrintPagesController } from './print.controller';

@Module({
  imports: [ChangeControlModule],
  controllers: [BookPdfController, DraftPdfController, PrintPagesController],
  providers: [BookPrinter],
})
export class BookPrintModule {}
