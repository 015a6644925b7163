import { Injectable } from '@nestjs/common';
import { Any } from 'typeorm';
import { Editions } from '../change-control/editions/editions';
import { ReviewLog } from '../change-control/editions/review-log';
import { linesOfBook } from '../dossier/geography';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { notFound } from '../platform/problem';
import { groupBy } from '../values/lists';
import { Review, type ReviewId } from './review.entity';
import { reviewablesOn } from './reviewables';
import { type Schedule, scheduleOf } from './schedule';

function grouped<T extends ReviewId>(items: readonly T[]): (id: ReviewId) => T[] {
  const groups = groupBy(items, ({ subject, key }) => `${subject}:${key}`);
  return ({ subject, key }) => groups.get(`${subject}:${key}`) ?? [];
}

/** Which reviews are due, overdue and done today. It follows from documents and log, so downtime cannot falsify it. */
@Injectable()
export class ReviewCalendar {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly log: ReviewLog,
  ) {}

  /** Of these books and lines, or of all. What has never had a review due is left out. */
  async schedules(keys?: readonly string[]): Promise<Schedule[]> {
    const today = this.clock.today();
    const reviewables = await reviewablesOn(this.db, today, keys);
    const openedOf = grouped(await this.db.repository(Review).findBy(keys ? { key: Any([...keys]) } : {}));
    const logOf = grouped(await this.log.until(today, keys));
    return reviewables
      .map((one) => scheduleOf(one, openedOf(one), logOf(one), today))
      .filter(({ reviews }) => reviews.length > 0);
  }

  async schedule({ subject, key }: ReviewId): Promise<Schedule> {
    const schedule = (await this.schedules([key])).find((one) => one.subject === subject);
    if (schedule) return schedule;
    throw notFound({ en: `review of ${subject} ${key}`, de: 'Diese Prüfung' });
  }

  /** The book, its instructions, and the La of its lines. */
  async ofBook(key: string): Promise<Schedule[]> {
    const network = await this.editions.networkAround([`book:${key}`], this.clock.today());
    const book = await this.editions.nearest({ subject: 'book', key }, network.day);
    if (!book) throw notFound({ en: `book ${key}`, de: `Das Buch ${key}` });
    return this.schedules([key, ...linesOfBook(network, book.content)]);
  }
}
