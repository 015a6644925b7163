import { Get, Param, Query } from '@nestjs/common';
import { ApiOperation, ApiProduces } from '@nestjs/swagger';
import { Allow, AllowEveryRole } from '../../access/allow';
import type { Download } from '../../platform/http/answers';
import { ApiController, PageController } from '../../platform/http/controllers';
import { DayQuery } from '../../platform/http/listing';
import { BookPrinter } from './book-printer';

@ApiController('books')
export class BookPdfController {
  constructor(private readonly printer: BookPrinter) {}

  @Get(':code/pdf')
  @AllowEveryRole()
  @ApiOperation({ summary: 'The book in force on a day, printed to Ril 412.0110' })
  @ApiProduces('application/pdf')
  book(@Param('code') code: string, @Query() { at }: DayQuery): Promise<Download> {
    return this.printer.inForce(code, at);
  }
}

@ApiController('changes')
export class DraftPdfController {
  constructor(private readonly printer: BookPrinter) {}

  @Get(':id/pdf')
  @Allow('planner', 'approver', 'auditor')
  @ApiOperation({ summary: 'A book as this change would make it, marked as a draft until it is approved' })
  @ApiProduces('application/pdf')
  draft(@Param('id') id: string): Promise<Download> {
    return this.printer.ofChange(id);
  }
}

@PageController()
export class PrintPagesController {
  constructor(private readonly printer: BookPrinter) {}

  @Get('books/:code/pdf')
  @AllowEveryRole()
  book(@Param('code') code: string, @Query() { at }: DayQuery): Promise<Download> {
    return this.printer.inForce(code, at);
  }

  @Get('changes/:id/pdf')
  @Allow('planner', 'approver', 'auditor')
  draft(@Param('id') id: string): Promise<Download> {
    return this.printer.ofChange(id);
  }
}
