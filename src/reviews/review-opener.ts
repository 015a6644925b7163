import { Injectable, type OnModuleInit } from '@nestjs/common';
import { type Actor, BEBU_ITSELF } from '../access/actor';
import { type Published, Publisher, streamOf } from '../change-control/editions/publisher';
import { REVIEW_SUBJECTS } from '../dossier/documents/vocabulary';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { DailyJobs } from '../platform/daily-jobs';
import { Database } from '../platform/database';
import { notFound } from '../platform/problem';
import { addDays, type Day, formatDay } from '../values/day';
import { ReviewCalendar } from './review-calendar';
import { ownerOf, PartConfirmation, type Review } from './review.entity';
import { reviewablesOn } from './reviewables';
import { isOpen } from './schedule';

/** Ril 412.0110 3 (3) sets no time for a review out of turn. This is Bebu's own. */
const DAYS_OUT_OF_TURN = 30;

type Opening = Pick<Review, 'subject' | 'key' | 'occasion' | 'first' | 'due'>;

/** Opens reviews: when their period begins, when a plant changes, and when a planner gives an occasion. */
@Injectable()
export class ReviewOpener implements OnModuleInit {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly jobs: DailyJobs,
    private readonly publisher: Publisher,
    private readonly calendar: ReviewCalendar,
  ) {}

  onModuleInit(): void {
    this.jobs.register('open-reviews', () => this.openPeriods());
    this.publisher.onPublished((published) => this.followPlants(published));
  }

  /** Every period that has begun and is not done, but none that was over before Bebu knew the document. */
  async openPeriods(keys?: readonly string[]): Promise<void> {
    const openings = (await this.calendar.schedules(keys)).flatMap(({ subject, key, storedOn, reviews }) =>
      reviews
        .filter((review) => isOpen(review) && review.occasion === null && storedOn <= review.due)
        .map(({ first, due }) => ({ subject, key, occasion: null, first, due })),
    );
    await this.open(openings, BEBU_ITSELF);
  }

  /** For a change of procedure, or whatever else Bebu cannot see in the documents. */
  async openOutOfTurn(book: string, occasion: string, by: Actor): Promise<void> {
    if ((await this.outOfTurn(book, occasion, this.clock.today(), by)) > 0) return;
    throw notFound({ en: `book ${book}`, de: `Das Buch ${book}` });
  }

  /** A plant that is taken over as it is has not changed. */
  private async followPlants(published: readonly Published[]): Promise<void> {
    for (const { document, changeId, edition } of published) {
      if (document.subject !== 'plant' || changeId === undefined) continue;
      const first = document.content.validFrom ?? this.clock.today();
      await this.outOfTurn(document.key, `Anlagenbestand geändert (Ausgabe ${edition})`, first, BEBU_ITSELF);
    }
  }

  /** The book, and its instructions if it has any (Ril 412.0111 3 (3)). What was confirmed so far is asked again. */
  private outOfTurn(key: string, occasion: string, first: Day, by: Actor): Promise<number> {
    return this.db.transaction(async () => {
      await this.db.lock(`review:${key}`);
      const openings = (await reviewablesOn(this.db, first, [key]))
        .filter(({ since }) => since !== undefined)
        .map(({ subject }) => ({ subject, key, occasion, first, due: addDays(first, DAYS_OUT_OF_TURN) }));
      if (first <= this.clock.today()) await this.db.repository(PartConfirmation).delete({ key });
      await this.open(openings, by);
      return openings.length;
    });
  }

  private open(openings: readonly Opening[], by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const opened = await this.db.query<Opening>(
        `INSERT INTO review (subject, key, occasion, first, due, opened_on)
         SELECT *, $2::date FROM jsonb_to_recordset($1) AS (subject text, key text, occasion text, first date, due date)
         ON CONFLICT DO NOTHING RETURNING subject, key, occasion, first, due`,
        [JSON.stringify(openings), this.clock.today()],
      );
      await this.journal.append(
        opened.map((review) => ({
          stream: streamOf(ownerOf(review)),
          actor: by.login,
          action: 'review.opened',
          summary:
            `${REVIEW_SUBJECTS[review.subject]} ${review.key}: Prüfung eröffnet, fällig bis ${formatDay(review.due)}` +
            (review.occasion === null ? '' : ` – ${review.occasion}`),
          data: review,
        })),
      );
    });
  }
}
