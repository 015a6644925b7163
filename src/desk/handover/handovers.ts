import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Journal } from '../../journal/journal';
import { highestNumber, orderCode } from '../../orders/drafting';
import { workplaceStream } from '../../orders/records/happenings';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { digestOf } from '../../platform/digest';
import { conflict } from '../../platform/problem';
import type { Seat } from '../seats';
import { Handover, latestHandover } from './handover.entity';
import { type OpenItem, OpenItems } from './open-items';

/** A desk as it would be handed over now. */
export interface HandoverSheet {
  at: Date;
  items: OpenItem[];
  /** The desk's latest handover, taken or not. */
  latest: Handover | null;
  /** The code that the next order on paper takes, unless standing orders hold every number. */
  nextCode: string | null;
  /** Names this list and this handover, for whoever confirms having read them. */
  seen: string;
}

const counted = ({ length }: readonly OpenItem[]): string =>
  length === 1 ? '1 offener Punkt' : `${length} offene Punkte`;

/** Nothing waits for a handover: whoever is entered for a desk gives orders there, before it and after. */
@Injectable()
export class Handovers {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly openItems: OpenItems,
  ) {}

  sheet(seat: Seat): Promise<HandoverSheet> {
    return this.db.snapshot(async () => {
      const [items, latest] = [await this.openItems.at(seat), await latestHandover(this.db, seat.code)];
      const seen = digestOf([items, latest?.id ?? null]).slice(0, 16);
      return { at: this.clock.now(), items, latest, nextCode: await this.nextCode(seat), seen };
    });
  }

  /** The outgoing dispatcher's confirmation. It takes the place of one that is still waiting. */
  give(seat: Seat, note: string | undefined, by: Actor): Promise<void> {
    return this.change(seat, async ({ items, at }) => {
      const handover = { id: randomUUID(), workplace: seat.code, note: note ?? null, items };
      await this.db.repository(Handover).insert({ ...handover, givenBy: by.login, giver: by.name, givenAt: at });
      const summary = `${by.name} übergibt den Dienst, ${counted(items)}${note ? `. ${note}` : ''}`;
      await this.record(seat, by, 'given', summary, handover);
    });
  }

  /** With `seen`, only what the incoming dispatcher has had before them can be confirmed. */
  take(seat: Seat, seen: string | undefined, by: Actor): Promise<void> {
    return this.change(seat, async (sheet) => {
      const { latest, items, at } = sheet;
      if (latest?.takenBy === by.login) return;
      if (!latest || latest.takenAt) {
        throw conflict('no-handover', { en: 'No handover is waiting.', de: 'Es wartet keine Übergabe.' });
      }
      if (latest.givenBy === by.login) {
        throw conflict('same-dispatcher', {
          en: 'Another dispatcher must take the handover.',
          de: 'Übernehmen muss ein anderer Fahrdienstleiter unter seinem eigenen Namen.',
        });
      }
      if (seen !== undefined && seen !== sheet.seen) {
        throw conflict('handover-changed', {
          en: 'What is open has changed. Read it again.',
          de: 'Die Liste hat sich eben geändert. Bitte noch einmal lesen und dann bestätigen.',
        });
      }
      await this.db.repository(Handover).update(latest.id, { items, takenBy: by.login, taker: by.name, takenAt: at });
      const summary = `${by.name} übernimmt den Dienst von ${latest.giver}, ${counted(items)}`;
      await this.record(seat, by, 'taken', summary, { id: latest.id, items });
    });
  }

  /** As `next_order_number` would count, without taking the number. */
  private async nextCode({ code, form }: Seat): Promise<string | null> {
    const { digits } = form.identifier;
    const [next] = await this.db.query<{ number: number }>(
      `SELECT number FROM generate_series(1, $2::integer) number
       WHERE number NOT IN (
         SELECT held.number FROM written_order held WHERE workplace = $1 AND channel = 'paper' AND standing AND ended_at IS NULL)
       ORDER BY number <= coalesce((SELECT last FROM order_counter WHERE workplace = $1 AND channel = 'paper'), 0), number
       LIMIT 1`,
      [code, highestNumber(digits)],
    );
    return next ? orderCode(code, next.number, digits) : null;
  }

  private change(seat: Seat, work: (sheet: HandoverSheet) => Promise<void>): Promise<void> {
    return this.db.transaction(async () => {
      await this.db.lock(`handover:${seat.code}`);
      await work(await this.sheet(seat));
    });
  }

  private record({ code }: Seat, by: Actor, action: string, summary: string, data: object): Promise<void> {
    return this.journal.append({
      stream: workplaceStream(code),
      actor: by.login,
      action: `handover.${action}`,
      summary,
      data,
    });
  }
}
