import { Body, Get, Headers, Param, Post, Query } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { DocumentFrame } from '../change-control/pages/document-frame';
import { Fragment, orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { readRequest } from '../platform/http/request-fields';
import { Problem } from '../platform/problem';
import type { ReviewId } from './review.entity';
import { ReviewCalendar } from './review-calendar';
import { ReviewOpener } from './review-opener';
import { OccasionRequest, reviewIdOf, ReviewQuery } from './review-requests';
import { scheduleView, walkHref, walkView } from './review-views';
import { ReviewWalks } from './review-walks';

@PageController('reviews')
@Allow('planner', 'approver', 'auditor')
export class ReviewPagesController {
  constructor(
    private readonly calendar: ReviewCalendar,
    private readonly opener: ReviewOpener,
    private readonly walks: ReviewWalks,
    private readonly frame: DocumentFrame,
  ) {}

  @Get()
  async ofBook(@Query() { book }: ReviewQuery): Promise<Page | Redirect> {
    return book === undefined ? new Redirect('/year') : this.bookPage(book);
  }

  @Post()
  @Allow('planner')
  open(@Body() form: unknown, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    const id = reviewIdOf('book', textOf(form, 'book') ?? '');
    return orShowAgain(
      async () => {
        await this.opener.openOutOfTurn(id.key, readRequest(OccasionRequest, form).occasion, by);
        return new Redirect(walkHref(id), 'Die Prüfung ist eröffnet.');
      },
      () => this.bookPage(id.key, textOf(form, 'occasion')),
    );
  }

  @Get(':subject/:key')
  walk(@Param('subject') subject: string, @Param('key') key: string, @CurrentActor() by: Actor): Promise<Page> {
    return this.walkPage(reviewIdOf(subject, key), by);
  }

  /** With htmx only the part and the progress are sent, so that a long walk keeps its place. */
  @Post(':subject/:key/confirmations')
  @Allow('planner')
  async confirm(
    @Param() path: Record<'subject' | 'key', string>,
    @Body() form: unknown,
    @Headers('hx-request') isHtmx: string | undefined,
    @CurrentActor() by: Actor,
  ): Promise<Page | Redirect | Fragment> {
    const id = reviewIdOf(path.subject, path.key);
    const parts = textOf(form, 'parts')?.split(' ').filter(Boolean) ?? [];
    const confirm = () => this.walks.confirm(id, parts, textOf(form, 'confirmed') !== 'false', by);
    if (!isHtmx) {
      return orShowAgain(
        () => confirm().then(() => new Redirect(walkHref(id))),
        () => this.walkPage(id, by),
      );
    }
    try {
      await confirm();
    } catch (error) {
      if (error instanceof Problem && error.status === 409) return new Redirect(walkHref(id), error.phrase.de);
      throw error;
    }
    const view = walkView(await this.walks.walk(id), by);
    return new Fragment('review-confirmed', { ...view, step: view.steps.find((step) => step.id === parts[0]) });
  }

  @Post(':subject/:key/closure')
  @Allow('planner')
  close(@Param('subject') subject: string, @Param('key') key: string, @CurrentActor() by: Actor) {
    const id = reviewIdOf(subject, key);
    return orShowAgain(
      async () => {
        await this.walks.close(id, by);
        return new Redirect('/year', `${(await this.calendar.schedule(id)).title}: Die Prüfung ist abgeschlossen.`);
      },
      () => this.walkPage(id, by),
    );
  }

  private async bookPage(book: string, occasion?: string): Promise<Page> {
    const schedules = (await this.calendar.ofBook(book)).map(scheduleView);
    return new Page('reviews', {
      ...(await this.frame.of({ subject: 'book', key: book })),
      book,
      schedules,
      occasion,
    });
  }

  private async walkPage(id: ReviewId, by: Actor): Promise<Page> {
    return new Page('review-walk', walkView(await this.walks.walk(id), by));
  }
}
