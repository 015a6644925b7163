import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Journal } from '../journal/journal';
import { Desks, formAt } from '../orders/desks';
import { digitsOf, highestNumber } from '../orders/drafting';
import { workplaceStream } from '../orders/records/happenings';
import type { Channel } from '../orders/records/order.entity';
import { Database } from '../platform/database';
import { invalid } from '../platform/problem';

export interface CounterMove {
  workplace: string;
  channel: Channel;
  /** The last number that the desk has given. */
  last: number;
  /** Whether the count has passed its highest number since, so that a lower one is forward. */
  wrapped?: boolean;
  reason: string;
}

/** After a restore the counters stand where they stood at the backup, and would give codes a second time. */
@Injectable()
export class Counters {
  constructor(
    private readonly db: Database,
    private readonly journal: Journal,
    private readonly desks: Desks,
  ) {}

  all(): Promise<{ workplace: string; channel: Channel; last: number }[]> {
    return this.db.query('SELECT workplace, channel, last FROM order_counter ORDER BY workplace, channel DESC');
  }

  advance({ workplace, channel, last, wrapped, reason }: CounterMove, by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const desk = await this.desks.get(workplace, { field: ['workplace'] });
      const highest = highestNumber(digitsOf(formAt(desk), channel, ['channel']));
      if (last > highest)
        throw invalid(['last'], { en: `The highest is ${highest}.`, de: `Die höchste Nummer ist ${highest}.` });
      const [counter] = await this.db.query<{ last: number }>(
        `INSERT INTO order_counter AS counter VALUES ($1, $2, 0)
         ON CONFLICT (workplace, channel) DO UPDATE SET last = counter.last RETURNING last`,
        [workplace, channel],
      );
      const from = counter?.last ?? 0;
      if (last <= from && !wrapped) {
        throw invalid(['last'], {
          en: `The counter stands at ${from}, and only moves forward.`,
          de: `Der Zähler steht auf ${from} und geht nur vorwärts.`,
        });
      }
      await this.db.query('UPDATE order_counter SET last = $3 WHERE workplace = $1 AND channel = $2', [
        workplace,
        channel,
        last,
      ]);
      await this.journal.append({
        stream: workplaceStream(workplace),
        actor: by.login,
        action: 'counter.advanced',
        summary: `Zähler von ${from} auf ${last} weitergestellt: ${reason}`,
        data: { channel, from, to: last, reason },
      });
    });
  }
}
