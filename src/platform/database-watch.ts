import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { RequestHandler } from 'express';
import { Pool } from 'pg';
import { Database } from './database';
import { log } from './log';
import { databaseUnavailable } from './problem';

const PATIENCE_MS = 1500;
/** One miss may be our own event loop having been busy. */
const MISSES_UNTIL_DOWN = 2;

/**
 * A database that refuses connections fails each request at once. One that merely stops answering would leave them
 * all hanging, so it is asked on a connection of its own, and requests get 503 for as long as it is silent.
 */
@Injectable()
export class DatabaseWatch implements OnModuleDestroy {
  private misses = 0;
  private readonly stopped = new AbortController();

  constructor(private readonly db: Database) {}

  readonly middleware: RequestHandler = (_request, _response, next) =>
    next(this.misses >= MISSES_UNTIL_DOWN ? databaseUnavailable() : undefined);

  start(): void {
    void this.watch();
  }

  onModuleDestroy(): void {
    this.stopped.abort();
  }

  private async watch(): Promise<void> {
    const pool = new Pool({
      connectionString: this.db.url,
      max: 1,
      connectionTimeoutMillis: PATIENCE_MS,
      query_timeout: PATIENCE_MS,
    });
    pool.on('error', () => undefined);
    const { signal } = this.stopped;
    while (!signal.aborted) {
      try {
        await pool.query('SELECT 1');
        if (this.misses >= MISSES_UNTIL_DOWN) log.info('The database is back');
        this.misses = 0;
      } catch (error) {
        if (++this.misses === MISSES_UNTIL_DOWN) log.error({ err: error }, 'The database does not answer');
      }
      await sleep(this.misses > 0 ? 100 : 1000, undefined, { signal }).catch(() => undefined);
    }
    await pool.end();
  }
}
