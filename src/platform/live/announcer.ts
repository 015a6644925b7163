import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { QueryRunner } from 'typeorm';
import { Database } from '../database';
import { log } from '../log';

export const CHANNEL = 'bebu_streams';

const GATHER_MS = 40;
/** A payload may have 8,000 bytes. An empty one stands for every stream. */
const MAX_PAYLOAD = 7000;

/**
 * Tells every instance which streams have grown. NOTIFY takes a global lock at commit, so it is sent after the
 * writer's transaction, once for all that came in the same moment. One that is lost only delays the news.
 */
@Injectable()
export class Announcer implements OnModuleDestroy {
  private readonly uncommitted = new WeakMap<QueryRunner, string[]>();
  private readonly gathered = new Set<string>();
  private timer?: NodeJS.Timeout;

  constructor(private readonly db: Database) {
    db.dataSource.subscribers.push({
      afterTransactionCommit: ({ queryRunner }) => {
        if (!queryRunner.isTransactionActive) this.gather(this.uncommitted.get(queryRunner) ?? []);
      },
    });
  }

  /** Outside a transaction, the commit is past. */
  afterCommit(streams: readonly string[]): void {
    const runner = this.db.manager.queryRunner;
    if (!runner) {
      this.gather(streams);
      return;
    }
    const known = this.uncommitted.get(runner) ?? [];
    for (const stream of streams) known.push(stream);
    this.uncommitted.set(runner, known);
  }

  onModuleDestroy(): void {
    clearTimeout(this.timer);
  }

  private gather(streams: readonly string[]): void {
    for (const stream of streams) this.gathered.add(stream);
    if (streams.length > 0) this.timer ??= setTimeout(() => void this.send(), GATHER_MS);
  }

  private async send(): Promise<void> {
    const payload = [...this.gathered].join('\n');
    this.gathered.clear();
    this.timer = undefined;
    await this.db.dataSource
      .query('SELECT pg_notify($1, $2)', [CHANNEL, Buffer.byteLength(payload) > MAX_PAYLOAD ? '' : payload])
      .catch((error: unknown) => log.warn({ err: error }, 'Could not notify the other instances'));
  }
}
