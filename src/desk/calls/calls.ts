import { Injectable } from '@nestjs/common';
import { type Actor, assertDispatchesAt } from '../../access/actor';
import { Users } from '../../access/users';
import { Journal } from '../../journal/journal';
import { workplaceStream } from '../../orders/records/happenings';
import { Database } from '../../platform/database';
import { type Listing, type ListQuery, PAGE_SIZE, pageOf } from '../../platform/http/listing';
import { invalid } from '../../platform/problem';
import type { Call, NewCall } from './requests';

/** The journal's actions that are calls, or stand for one. */
const ACTIONS = [
  'call.%',
  'order.delegated',
  'order.delegation-%',
  'worksite.%',
  ...['announced', 'confirmed', 'cancelled', 'signed-on', 'signed-off'].map((action) => `crossing-post.${action}`),
  'handover.%',
];

/** Whoever gives another desk's order reports each train to it, and the Fernsprechbuch shows that (BahnPraxis 5/6 2012). */
const IS_REPORT_TO_OWNER = `action = 'transmission.confirmed'
  AND EXISTS (SELECT FROM transmission WHERE id = (data->>'transmission')::uuid AND owner <> workplace)`;

/** A desk's Fernsprechbuch. It is a reading of the desk's journal, so an entry can be corrected but never changed. */
@Injectable()
export class Calls {
  constructor(
    private readonly db: Database,
    private readonly journal: Journal,
    private readonly users: Users,
  ) {}

  /** Newest first. */
  async list(workplace: string, { cursor, limit = PAGE_SIZE }: Readonly<ListQuery>): Promise<Listing<Readonly<Call>>> {
    const rows = await this.db.query<Omit<Call, 'correctedBy'>>(
      `SELECT position AS number, at, actor AS by, summary AS text, action NOT LIKE 'call.%' AS automatic,
              (data->>'corrects')::integer AS corrects
       FROM journal_entry
       WHERE stream = $1 AND (action LIKE ANY ($2) OR ${IS_REPORT_TO_OWNER}) AND ($3::bigint IS NULL OR position < $3)
       ORDER BY position DESC LIMIT $4`,
      [workplaceStream(workplace), ACTIONS, cursor, limit + 1],
    );
    const corrections = await this.db.query<{ number: number; corrects: number }>(
      `SELECT position AS number, (data->>'corrects')::integer AS corrects FROM journal_entry
       WHERE stream = $1 AND position > $2 AND action = 'call.corrected' ORDER BY position`,
      [workplaceStream(workplace), rows.at(-1)?.number],
    );
    const nameOf = await this.users.names(rows.map(({ by }) => by));
    const calls = rows.map((row) => ({
      ...row,
      by: nameOf(row.by),
      correctedBy: corrections.filter(({ corrects }) => corrects === row.number).map(({ number }) => number),
    }));
    return pageOf(calls, limit, ({ number }) => number);
  }

  async find(workplace: string, number: number): Promise<Readonly<Call> | undefined> {
    const { items } = await this.list(workplace, { cursor: number + 1, limit: 1 });
    return items.find((call) => call.number === number);
  }

  add({ workplace, partner, text, corrects }: NewCall, by: Actor): Promise<Readonly<Call>> {
    assertDispatchesAt(by, workplace);
    return this.db.transaction(async () => {
      if (corrects !== undefined && !(await this.find(workplace, corrects))) {
        throw invalid(['corrects'], { en: `There is no entry ${corrects}.`, de: `Nr. ${corrects} gibt es nicht.` });
      }
      await this.journal.append({
        stream: workplaceStream(workplace),
        actor: by.login,
        action: corrects === undefined ? 'call.recorded' : 'call.corrected',
        summary: `${corrects === undefined ? '' : `Berichtigung zu Nr. ${corrects}. `}${partner}: ${text}`,
        data: { partner, text, corrects },
      });
      // The stream is locked until the commit, so its newest entry is this one.
      return (await this.list(workplace, { limit: 1 })).items[0] as Readonly<Call>;
    });
  }
}
