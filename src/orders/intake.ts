import { Injectable } from '@nestjs/common';
import { Journal } from '../journal/journal';
import { Batches } from '../platform/batches';
import { Clock } from '../platform/clock';
import { Database, wasRefused } from '../platform/database';
import { conflict } from '../platform/problem';
import { compareText } from '../values/text';
import { AccessCodes } from './digital/access-codes';
import { type Accepted, highestNumber, newOrder } from './drafting';
import { issued } from './records/happenings';
import { type Counter, insertionOf } from './records/insertion';
import type { OrderFile } from './records/order-store';

/** More save little, and the server would stand idle while the database writes them. */
const TOGETHER = 8;

const counterOf = ({ desk, channel, digits }: Accepted): Counter => ({
  workplace: desk.workplace.code,
  channel,
  highest: highestNumber(digits),
});

/** Gives orders that have passed the guards their numbers, and stores them with their journal entries. */
@Injectable()
export class Intake {
  private readonly batches = new Batches((orders: readonly Accepted[]) => this.storeTogether(orders), TOGETHER);

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly codes: AccessCodes,
  ) {}

  /** Takes part in the caller's transaction. Without one, the paper orders of one moment share a commit. */
  enter(order: Accepted): Promise<OrderFile> {
    if (this.db.isInTransaction) return this.storeOne(order);
    return order.channel === 'paper' ? this.batches.add(order) : this.db.transaction(() => this.storeOne(order));
  }

  private async storeOne(accepted: Accepted): Promise<OrderFile> {
    const file = newOrder(accepted, await this.takeNumber(counterOf(accepted)), this.clock.now());
    const { order, transmissions } = file;
    const [first] = transmissions;
    await this.journal.appendWith(
      insertionOf(this.db, { orders: [order], transmissions }),
      issued(order, first, accepted.by),
    );
    if (first?.method === 'digital') await this.codes.create(first);
    return file;
  }

  /**
   * An order's digest covers its code, so one statement can store it only if its number is foreseen. Where that
   * statement is refused (a number was taken meanwhile, a counter is locked, one order is at fault), nothing is
   * stored, and each order goes its own way. One whose answer was lost may have taken effect, and is not tried again.
   */
  private async storeTogether(arrived: readonly Accepted[]): Promise<(OrderFile | Promise<OrderFile>)[]> {
    const counters = await this.foresee(arrived.map(counterOf));
    const at = this.clock.now();
    const made = arrived.map((accepted, index) => {
      const counter = counters[index] as Counter & { number: number };
      return { counter, by: accepted.by, file: newOrder(accepted, counter.number, at) };
    });
    // Writers take the desks in one order, so that they cannot wait for each other.
    const sorted = made.toSorted((a, b) => compareText(a.counter.workplace, b.counter.workplace));
    try {
      await this.journal.appendWith(
        insertionOf(this.db, {
          orders: sorted.map(({ file }) => file.order),
          transmissions: sorted.flatMap(({ file }) => file.transmissions),
          foreseen: sorted.map(({ counter }) => counter),
        }),
        sorted.flatMap(({ file, by }) => issued(file.order, file.transmissions[0], by)),
      );
      return made.map(({ file }) => file);
    } catch (error) {
      if (!wasRefused(error)) throw error;
      return arrived.map((order) => this.db.transaction(() => this.storeOne(order)));
    }
  }

  /** The numbers that the paper counters would give next, if no standing order holds one. */
  private async foresee(counters: readonly Counter[]): Promise<(Counter & { number: number })[]> {
    const rows = await this.db.prepared<{ workplace: string; last: number }>(
      `SELECT counter.* FROM jsonb_array_elements_text($1) desk,
       LATERAL (SELECT workplace, last FROM order_counter WHERE workplace = desk AND channel = 'paper' LIMIT 1) counter`,
      [JSON.stringify(counters.map(({ workplace }) => workplace))],
    );
    const lasts = new Map(rows.map(({ workplace, last }) => [workplace, last]));
    return counters.map((counter) => {
      const last = lasts.get(counter.workplace) ?? 0;
      const number = last < counter.highest ? last + 1 : 1;
      lasts.set(counter.workplace, number);
      return { ...counter, number };
    });
  }

  private async takeNumber({ workplace, channel, highest }: Counter): Promise<number> {
    const sql = 'SELECT next_order_number($1, $2, $3) AS number';
    const [row] = await this.db.prepared<{ number: number | null }>(sql, [workplace, channel, highest]);
    if (row?.number != null) return row.number;
    throw conflict('no-number-free', {
      en: `Standing orders hold every number of ${workplace}. End one.`,
      de: 'Alle Nummern sind von Dauerbefehlen belegt. Bitte einen beenden.',
    });
  }
}
