import type { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import { Injectable } from '@nestjs/common';
import { escapeIdentifier, type PoolClient } from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import type { Actor } from '../../access/actor';
import { Journal } from '../../journal/journal';
import { Clock } from '../../platform/clock';
import { Database, sqlStateOf } from '../../platform/database';
import { conflict } from '../../platform/problem';
import { formatInstant } from '../../values/day';
import { damaged, frame, framesOf } from './frames';
import { advanceSequences, clearSeededRows, type Table, tablesOf, withColumns } from './tables';

const FORMAT = 'bebu-backup/1';
const STAGING = 'bebu_restoring';

/** The first frame. Each table follows as frames of COPY text, ended by an empty one. */
export interface Manifest {
  format: string;
  takenAt: string;
  migrations: string[];
  tables: Table[];
}

type Frames = AsyncGenerator<Buffer, undefined>;

async function nextOf(frames: Frames): Promise<Buffer> {
  const { value } = await frames.next();
  if (!value) throw damaged('it ends too early');
  return value;
}

async function manifestOf(frames: Frames): Promise<Manifest> {
  const text = (await nextOf(frames)).toString();
  if (!text.startsWith(`{"format":"${FORMAT}"`)) throw damaged(`it is not in the format ${FORMAT}`);
  return JSON.parse(text) as Manifest;
}

/** Copies the whole store out and in again through COPY, so that no pg_dump is needed. */
@Injectable()
export class Backups {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  /** Whether nothing has ever happened here. */
  async isStoreEmpty(): Promise<boolean> {
    return (await this.db.query('SELECT FROM journal_entry LIMIT 1')).length === 0;
  }

  /** One moment's state, while work goes on. */
  write(target: Writable): Promise<Manifest> {
    return this.db.snapshot(async () => {
      const run = await this.db.query<{ name: string }>('SELECT name FROM migration ORDER BY timestamp');
      const [migrations, tables] = [run.map(({ name }) => name), await tablesOf(this.db)];
      const manifest = { format: FORMAT, takenAt: this.clock.now().toISOString(), migrations, tables };
      const client = await this.client();
      async function* frames() {
        yield frame(JSON.stringify(manifest));
        for (const table of tables) {
          for await (const chunk of client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`))) {
            if ((chunk as Buffer).length > 0) yield frame(chunk as Buffer);
          }
          yield frame('');
        }
      }
      await pipeline(frames, createGzip({ level: 3 }), target);
      return manifest;
    });
  }

  /** All or nothing, and only into a store in which nothing has happened. */
  async restore(source: Readable, by: Actor): Promise<Manifest> {
    const unzipped = createGunzip();
    source.on('error', (error) => unzipped.destroy(error)).pipe(unzipped);
    const frames = framesOf(unzipped);
    try {
      const manifest = await manifestOf(frames);
      await this.db.transaction(() => this.fill(manifest, frames, by));
      await this.db.query('ANALYZE');
      return manifest;
    } catch (error) {
      const isUnreadable = /^(Z_|2[23])/.test(String(sqlStateOf(error)));
      throw isUnreadable ? damaged((error as Error).message) : error;
    }
  }

  private async fill(manifest: Manifest, frames: Frames, by: Actor): Promise<void> {
    const tables = await tablesOf(this.db);
    await this.db.query(`LOCK ${tables.map(({ name }) => escapeIdentifier(name)).join(', ')} IN EXCLUSIVE MODE`);
    if (!(await this.isStoreEmpty())) {
      const en = 'This store is not empty. Restore into a new database, or a new BEBU_DATA_DIR.';
      throw conflict('store-not-empty', { en, de: 'Die Datenbank ist nicht leer.' });
    }
    const { migrations } = this.db.dataSource;
    const wasRun = (migration: MigrationInterface) => manifest.migrations.includes(migration.constructor.name);
    if (migrations.filter(wasRun).length < manifest.migrations.length) {
      const en = 'The backup was made by a later Bebu than this one. Upgrade first.';
      throw conflict('backup-too-new', { en, de: 'Die Sicherung stammt von einer neueren Version.' });
    }
    await clearSeededRows(this.db, tables);
    if (migrations.every(wasRun)) await this.copyIn(manifest.tables, frames);
    else await this.copyInAndUpgrade(manifest.tables, frames, wasRun);
    await advanceSequences(this.db);
    const summary = `Sicherung vom ${formatInstant(new Date(manifest.takenAt))} wiederhergestellt`;
    await this.journal.append({
      stream: 'store',
      actor: by.login,
      action: 'store.restored',
      summary,
      data: { takenAt: manifest.takenAt },
    });
  }

  private async copyIn(tables: readonly Table[], frames: Frames): Promise<void> {
    async function* rows() {
      for (let chunk = await nextOf(frames); chunk.length > 0; chunk = await nextOf(frames)) yield chunk;
    }
    const client = await this.client();
    for (const table of tables) await pipeline(rows, client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN`)));
    // Reading to the end is what makes gzip check its sum.
    if (!(await frames.next()).done) throw damaged('something follows its last table');
  }

  /** An older backup goes into the schema of its own day, which is then migrated as a live store would have been. */
  private async copyInAndUpgrade(
    tables: readonly Table[],
    frames: Frames,
    wasRun: (one: MigrationInterface) => boolean,
  ) {
    const inOrder = this.db.dataSource.migrations.toSorted((a, b) =>
      a.constructor.name.slice(-13).localeCompare(b.constructor.name.slice(-13)),
    );
    const [home] = await this.db.query<{ path: string }>(`SELECT current_setting('search_path') AS path`);
    await this.db.query(`CREATE SCHEMA ${STAGING}`);
    await this.db.query(`SET LOCAL search_path = ${STAGING}`);
    for (const migration of inOrder.filter(wasRun)) await migration.up(this.runner);
    await clearSeededRows(this.db, await tablesOf(this.db));
    await this.copyIn(tables, frames);
    await advanceSequences(this.db);
    for (const migration of inOrder.filter((one) => !wasRun(one))) await migration.up(this.runner);
    await this.db.query(`SELECT set_config('search_path', $1, true)`, [home?.path]);
    for (const table of await tablesOf(this.db)) {
      const source = `${table.columns.map(escapeIdentifier).join(', ')} FROM ${STAGING}.${escapeIdentifier(table.name)}`;
      await this.db.query(`INSERT INTO ${withColumns(table)} OVERRIDING SYSTEM VALUE SELECT ${source}`);
    }
    await this.db.query(`DROP SCHEMA ${STAGING} CASCADE`);
  }

  private get runner(): QueryRunner {
    return this.db.manager.queryRunner as QueryRunner;
  }

  private client(): Promise<PoolClient> {
    return this.runner.connect() as Promise<PoolClient>;
  }
}
