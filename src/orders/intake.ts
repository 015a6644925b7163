import { Injectable } from '@nestjs/common';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict } from '../platform/problem';
import { compareText } from '../values/text';
import { AccessCodes } from './digital/access-codes';
import { type Accepted, newOrder } from './drafting';
import { issued } from './records/happenings';
import { insertRows } from './records/insert-rows';
import type { OrderFile } from './records/order-store';

const noNumberFree = (workplace: string) =>
  conflict('no-number-free', {
    en: `Standing orders hold every number of ${workplace}. End one.`,
    de: 'Alle Nummern sind von Dauerbefehlen belegt. Bitte einen beenden.',
  });

/** Gives orders that have passed the guards their numbers, and stores them with their journal entries. */
@Injectable()
export class Intake {
  /** Takes part in the caller's transaction. Without one, orders of the same moment share a commit. */
  readonly enter: (order: Accepted) => Promise<OrderFile>;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly codes: AccessCodes,
  ) {
    this.enter = db.writtenTogether((orders) => this.store(orders));
  }

  private async store(arrived: readonly Accepted[]): Promise<OrderFile[]> {
    // Writers take the desks in one order, so that they cannot wait for each other.
    const sorted = arrived.toSorted((a, b) => compareText(a.desk.workplace.code, b.desk.workplace.code));
    const numbers = await this.takeNumbers(sorted);
    const at = this.clock.now();
    const made = sorted.map((accepted, index) => {
      const number = numbers[index];
      if (number == null) throw noNumberFree(accepted.desk.workplace.code);
      return { by: accepted.by, file: newOrder(accepted, number, at) };
    });
    const files = made.map(({ file }) => file);
    const transmissions = files.flatMap((file) => file.transmissions);
    await insertRows(
      this.db,
      files.map(({ order }) => order),
      transmissions,
    );
    for (const transmission of transmissions)
      if (transmission.method === 'digital') await this.codes.create(transmission);
    await this.journal.append(made.flatMap(({ file, by }) => issued(file.order, file.transmissions[0], by)));
    return arrived.map((accepted) => files[sorted.indexOf(accepted)] as OrderFile);
  }

  private async takeNumbers(orders: readonly Accepted[]): Promise<(number | null)[]> {
    const rows = await this.db.prepared<{ number: number | null }>(
      `SELECT next_order_number(wanted->>0, wanted->>1, (wanted->>2)::integer) AS number FROM jsonb_array_elements($1) wanted`,
      [JSON.stringify(orders.map(({ desk, channel, digits }) => [desk.workplace.code, channel, 10 ** digits - 1]))],
    );
    return rows.map(({ number }) => number);
  }
}
