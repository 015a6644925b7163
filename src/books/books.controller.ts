import { Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { Editions } from '../change-control/editions/editions';
import { Clock } from '../platform/clock';
import { ApiController } from '../platform/http/controllers';
import { ApiListing, DatedListQuery, DayQuery, type Listing, sliceOf } from '../platform/http/listing';
import { tidyCode } from '../values/codes';
import { isInForce } from '../values/day';
import { BookAnswer, bookAnswer, ReadingConfirmation, InstructionAnswer } from './book-requests';
import { InstructionBook } from './instructions/instruction-book';

@ApiController('books')
@AllowEveryRole()
export class BooksController {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly instructions: InstructionBook,
  ) {}

  @Get()
  @ApiOperation({ summary: 'The books in force' })
  @ApiListing(BookAnswer)
  async list(@Query() { at = this.clock.today(), ...page }: DatedListQuery): Promise<Listing<BookAnswer>> {
    const books = await this.editions.all(at, 'book');
    return sliceOf(books.filter(({ content }) => isInForce(content, at)).map(bookAnswer), page);
  }

  @Get(':code')
  @ApiOperation({ summary: 'A book as in force on a day' })
  @ApiOkResponse({ type: BookAnswer })
  async get(@Param('code') code: string, @Query() { at = this.clock.today() }: DayQuery): Promise<BookAnswer> {
    return bookAnswer(await this.editions.inForce({ subject: 'book', key: tidyCode(code) }, at));
  }

  @Get(':code/instructions')
  @ApiOperation({ summary: "A book's Auftragsbuch, with who has confirmed what" })
  @ApiListing(InstructionAnswer)
  async instructionsOf(@Param('code') code: string, @Query() { at = this.clock.today(), ...page }: DatedListQuery) {
    const { key } = await this.editions.inForce({ subject: 'book', key: tidyCode(code) }, at);
    const booked = await this.instructions.of(key, at);
    return sliceOf(
      booked.map(({ document: { edition, content }, ...rest }) => ({ edition, content, ...rest })),
      page,
    );
  }

  @Post(':code/instructions/confirmations')
  @Allow('dispatcher')
  @HttpCode(204)
  @ApiOperation({ summary: 'Confirm having read an instruction' })
  confirm(
    @Param('code') code: string,
    @Body() { number, edition }: ReadingConfirmation,
    @CurrentActor() by: Actor,
  ): Promise<void> {
    return this.instructions.confirm(tidyCode(code), number, by, edition);
  }
}
