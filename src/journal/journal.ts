import { Injectable } from '@nestjs/common';
import { Clock } from '../platform/clock';
import { Database, type Statement } from '../platform/database';
import { digestOf } from '../platform/digest';
import { Announcer } from '../platform/live/announcer';
import type { JournalEntry } from './journal-entry.entity';

export type Happening = Pick<JournalEntry, 'stream' | 'actor' | 'action' | 'summary'> & { data?: object };

export const entryDigest = ({
  stream,
  at,
  actor,
  action,
  summary,
  data,
}: Omit<JournalEntry, 'id' | 'position' | 'hash'>) => digestOf({ stream, at, actor, action, summary, data });

/** The append-only record. Each stream is a hash chain of its own, so only writers to one stream wait for each other. */
@Injectable()
export class Journal {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly announcer: Announcer,
  ) {}

  /** Must be called in the transaction that does what it records. */
  async append(happenings: Happening | readonly Happening[]): Promise<void> {
    if (!this.db.isInTransaction) throw new Error('A journal entry needs the transaction of its change.');
    await this.write('SELECT journal_append($1)', [], [happenings].flat());
  }

  /** Makes the change and its entries one statement, which needs no transaction. Its text ends in a select list. */
  appendWith({ text, values }: Statement, happenings: readonly Happening[]): Promise<void> {
    return this.write(`${text}, journal_append($${values.length + 1})`, values, happenings);
  }

  private async write(sql: string, values: readonly unknown[], happenings: readonly Happening[]): Promise<void> {
    const at = this.clock.now();
    const entries = happenings.map(({ stream, actor, action, summary, data = {} }) => {
      const entry = { stream, at, actor, action, summary, data };
      return { ...entry, digest: entryDigest(entry) };
    });
    await this.db.prepared(sql, [...values, JSON.stringify(entries)]);
    this.announcer.afterCommit(entries.map(({ stream }) => stream));
  }
}
