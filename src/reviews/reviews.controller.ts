import { Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { ApiController } from '../platform/http/controllers';
import { ApiListing, type Listing, sliceOf } from '../platform/http/listing';
import { ReviewCalendar } from './review-calendar';
import { ReviewOpener } from './review-opener';
import * as api from './review-requests';
import { ReviewWalks } from './review-walks';

@ApiController('reviews')
export class ReviewsController {
  constructor(
    private readonly calendar: ReviewCalendar,
    private readonly opener: ReviewOpener,
    private readonly walks: ReviewWalks,
  ) {}

  @Get()
  @AllowEveryRole()
  @ApiOperation({ summary: 'Every review since the document took effect, and the next, as they fall due' })
  @ApiListing(api.ReviewAnswer)
  async list(@Query() query: api.ReviewQuery): Promise<Listing<Readonly<api.ReviewAnswer>>> {
    const schedules = await (query.book === undefined ? this.calendar.schedules() : this.calendar.ofBook(query.book));
    return sliceOf(
      api.reviewAnswers(schedules).filter(({ state }) => (query.state ?? state) === state),
      query,
    );
  }

  @Post()
  @Allow('planner')
  @ApiOperation({
    summary: 'Open a review of a book and its instructions out of turn. Answers with the walk of the book',
  })
  async open(
    @Body() { book, occasion }: api.OccasionRequest,
    @CurrentActor() by: Actor,
  ): Promise<Readonly<api.WalkAnswer>> {
    await this.opener.openOutOfTurn(book, occasion, by);
    return this.walk('book', book);
  }

  @Get(':subject/:key')
  @Allow('planner', 'approver', 'auditor')
  @ApiOperation({ summary: 'The walk: the parts to confirm, and the findings' })
  @ApiOkResponse({ type: api.WalkAnswer })
  async walk(@Param('subject') subject: string, @Param('key') key: string): Promise<Readonly<api.WalkAnswer>> {
    return api.walkAnswer(await this.walks.walk(api.reviewIdOf(subject, key)));
  }

  @Post(':subject/:key/confirmations')
  @Allow('planner')
  @HttpCode(200)
  @ApiOperation({ summary: 'Confirm parts as right. 409 `part-changed`, `no-review-open`' })
  @ApiOkResponse({ type: api.WalkAnswer })
  async confirm(
    @Param('subject') subject: string,
    @Param('key') key: string,
    @Body() { parts, confirmed = true }: api.PartsConfirmation,
    @CurrentActor() by: Actor,
  ): Promise<Readonly<api.WalkAnswer>> {
    await this.walks.confirm(api.reviewIdOf(subject, key), parts, confirmed, by);
    return this.walk(subject, key);
  }

  @Post(':subject/:key/closure')
  @Allow('planner')
  @HttpCode(200)
  @ApiOperation({ summary: 'Close every open review of it. 409 `findings-open`, `parts-open`, `no-review-open`' })
  @ApiListing(api.ReviewAnswer)
  async close(@Param('subject') subject: string, @Param('key') key: string, @CurrentActor() by: Actor) {
    const id = api.reviewIdOf(subject, key);
    await this.walks.close(id, by);
    return { items: api.reviewAnswers([await this.calendar.schedule(id)]), next: null };
  }
}
