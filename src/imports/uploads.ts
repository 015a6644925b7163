import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import { LessThan, Not } from 'typeorm';
import type { Actor } from '../access/actor';
import { UnusableFiles } from '../dossier/files/file-fault';
import { Clock } from '../platform/clock';
import { DailyJobs } from '../platform/daily-jobs';
import { Database, isUuid } from '../platform/database';
import { log } from '../platform/log';
import { conflict, notFound, Problem } from '../platform/problem';
import { addDays, instantOf } from '../values/day';
import { ImportRun } from './import-run.entity';
import { Importer } from './importer';
import type { ImportKind } from './kinds/kinds';
import { endIdleThread, parseApart } from './reading/parse-apart';
import { MOST_REJECTIONS } from './report';
import type { Progress } from './table/read-table';

/** Small enough that fetching one never holds up the serving thread. */
const CHUNK_BYTES = 1024 * 1024;
const HEARTBEAT_MS = 400;
const KEPT_FOR_DAYS = 7;

function failureOf(error: unknown): string {
  if (error instanceof Problem) return error.phrase.de;
  if (error instanceof UnusableFiles) {
    return error.faults.map(({ line, cause }) => `${line === undefined ? '' : `Zeile ${line}: `}${cause.de}`).join(' ');
  }
  log.error({ err: error }, 'An import failed');
  return 'Der Import ist an einem Fehler in Bebu gescheitert.';
}

/**
 * Carries an uploaded file through preview and import in the background. File and progress are in the database, so
 * whichever instance is asked for the progress takes up work that nobody is doing.
 */
@Injectable()
export class Uploads implements OnModuleDestroy {
  /** One file at a time on each instance, which leaves memory and connections for the desks. */
  private queue = Promise.resolve();

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly importer: Importer,
    jobs: DailyJobs,
  ) {
    jobs.register('forget-uploads', (today) =>
      db
        .repository(ImportRun)
        .delete({ state: Not('done'), updatedAt: LessThan(instantOf(addDays(today, -KEPT_FOR_DAYS))) }),
    );
  }

  onModuleDestroy(): Promise<void> {
    return this.queue.then(endIdleThread);
  }

  receive(kind: ImportKind, file: string, bytes: Buffer, by: Actor): Promise<string> {
    return this.db.transaction(async () => {
      const id = randomUUID();
      const run = { id, kind, file, actor: by.login, progress: 0, updatedAt: this.clock.now(), held: [] };
      await this.db.repository(ImportRun).insert({ ...run, state: 'reading' });
      for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
        const chunk = bytes.subarray(start, start + CHUNK_BYTES);
        await this.db.query('INSERT INTO import_chunk VALUES ($1, $2, $3)', [id, start, chunk]);
      }
      return id;
    });
  }

  async get(id: string): Promise<ImportRun> {
    const run = isUuid(id) && (await this.db.repository(ImportRun).findOneBy({ id }));
    if (!run) throw notFound({ en: 'such import', de: 'Diesen Import' });
    return run;
  }

  /** The run as it stands, with its work under way. Not for use in a transaction, which the work would outlast. */
  async follow(id: string, by: Actor): Promise<ImportRun> {
    const run = await this.get(id);
    const claimed = await this.db.query(
      `UPDATE import_run SET leased_until = now() + interval '20 seconds'
       WHERE id = $1 AND state = $2 AND state IN ('reading', 'storing') AND (leased_until > now()) IS NOT TRUE RETURNING 1`,
      [id, run.state],
    );
    if (claimed.length > 0) this.enqueue(run, { ...by, login: run.actor });
    return run;
  }

  async confirm(id: string, choices: NonNullable<ImportRun['choices']>, by: Actor): Promise<void> {
    const { report } = await this.get(id);
    if (report?.rejectedCount && !choices.skipRejected) {
      throw conflict('rows-rejected', {
        en: 'Rows are rejected. Mend the file, or choose to skip them.',
        de: 'Es gibt abgewiesene Zeilen. Bitte die Datei berichtigen oder die Zeilen ausdrücklich überspringen.',
      });
    }
    await this.db.query(
      `UPDATE import_run SET state = 'storing', progress = 0, leased_until = NULL, choices = $2, actor = $3
       WHERE id = $1 AND state = 'previewed'`,
      [id, JSON.stringify(choices), by.login],
    );
  }

  async discard(id: string): Promise<void> {
    await this.get(id);
    await this.db.query(`DELETE FROM import_run WHERE id = $1 AND state IN ('previewed', 'failed')`, [id]);
  }

  private enqueue(run: ImportRun, by: Actor): void {
    const complain = (error: unknown) => log.warn({ err: error }, 'The state of an import was not stored');
    let share = 0;
    // It skips a row that the import's own transaction has locked, so that heartbeats never pile up behind it.
    const heartbeat = setInterval(() => {
      this.db
        .query(
          `UPDATE import_run SET progress = $3, leased_until = now() + interval '20 seconds'
           WHERE id = (SELECT id FROM import_run WHERE id = $1 AND state = $2 FOR NO KEY UPDATE SKIP LOCKED)`,
          [run.id, run.state, share],
        )
        .catch(complain);
    }, HEARTBEAT_MS);
    this.queue = this.queue
      .then(() => this.work(run, by, (reached) => (share = reached)))
      .catch(complain)
      .finally(() => clearInterval(heartbeat));
  }

  private async work({ id, kind, file, state, choices }: ImportRun, by: Actor, progress: Progress): Promise<void> {
    const runs = this.db.repository(ImportRun);
    try {
      const request = { kind, bytes: await this.bytesOf(id), mostRejections: MOST_REJECTIONS };
      const parsed = await parseApart(file, request, (share) => progress(share * 0.6));
      const dryRun = state === 'reading';
      const options = { id, file, by, dryRun, ...choices, progress: (share: number) => progress(0.6 + share * 0.4) };
      const { report } = await this.importer.run(parsed, options);
      if (!report.isStored) {
        await runs.update({ id, state }, { state: 'previewed', report });
        return;
      }
    } catch (error) {
      await runs.update({ id, state }, { state: 'failed', failure: failureOf(error) });
    }
    await this.db.query('DELETE FROM import_chunk WHERE import_id = $1', [id]);
  }

  private async bytesOf(id: string): Promise<Buffer> {
    const chunks: Buffer[] = [];
    for (;;) {
      const [chunk] = await this.db.query<{ bytes: Buffer }>(
        'SELECT bytes FROM import_chunk WHERE import_id = $1 AND position = $2',
        [id, chunks.length * CHUNK_BYTES],
      );
      if (!chunk) return Buffer.concat(chunks);
      chunks.push(chunk.bytes);
    }
  }
}
