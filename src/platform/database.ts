import { AsyncLocalStorage } from 'node:async_hooks';
import { DatabaseError, type Pool } from 'pg';
import type { DataSource, EntityManager, EntityTarget, ObjectLiteral, Repository } from 'typeorm';
import { Batches } from './batches';

const DEADLOCK = '40P01';
const TRIES = 4;

export const sqlStateOf = (error: unknown): string | undefined => (error as { code?: string } | undefined)?.code;

/** The server has undone the statement. After any other failure, such as a lost connection, nobody knows. */
export const wasRefused = (error: unknown): boolean =>
  error instanceof DatabaseError && !/^(08|57P|58|XX)/.test(error.code ?? 'XX');

export interface Statement {
  text: string;
  values: readonly unknown[];
}

/** The store. Whatever is called inside `transaction` takes part in it, with no handle to pass along. */
export class Database {
  private readonly current = new AsyncLocalStorage<EntityManager>();
  private readonly statementNames = new Map<string, string>();

  constructor(readonly dataSource: DataSource) {}

  /** For a connection outside the pool. */
  get url(): string | undefined {
    return (this.dataSource.options as { url?: string }).url;
  }

  get manager(): EntityManager {
    return this.current.getStore() ?? this.dataSource.manager;
  }

  get isInTransaction(): boolean {
    return this.current.getStore() !== undefined;
  }

  repository<T extends ObjectLiteral>(entity: EntityTarget<T>): Repository<T> {
    return this.manager.getRepository(entity);
  }

  /** The rows that a statement selects or returns. */
  async query<Row = unknown>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    const own = this.manager.queryRunner;
    const runner = own ?? this.dataSource.createQueryRunner();
    try {
      return (await runner.query(sql, [...parameters], true)).records as Row[];
    } finally {
      if (!own) await runner.release();
    }
  }

  /**
   * As `query`, for the few statements of every request or order: each connection parses and plans it once. The
   * plan must be right for any parameters.
   */
  async prepared<Row = unknown>(text: string, values: readonly unknown[] = []): Promise<Row[]> {
    let name = this.statementNames.get(text);
    if (name === undefined) this.statementNames.set(text, (name = `bebu_${this.statementNames.size}`));
    const own = (await this.manager.queryRunner?.connect()) as Pool | undefined;
    const connection = own ?? (this.dataSource.driver as unknown as { master: Pool }).master;
    return (await connection.query({ name, text, values: [...values] })).rows as Row[];
  }

  /** All or nothing. Inside another transaction it is a savepoint. The victim of a deadlock runs again. */
  async transaction<T>(work: () => Promise<T>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await this.manager.transaction((manager) => this.current.run(manager, work));
      } catch (error) {
        if (this.isInTransaction || sqlStateOf(error) !== DEADLOCK || tries === TRIES) throw error;
      }
    }
  }

  /** Makes a read for one key out of a read for many. Callers outside a transaction share its statement. */
  readTogether<Key, Found>(read: (keys: readonly Key[]) => Promise<readonly Found[]>): (key: Key) => Promise<Found> {
    const batches = new Batches(read);
    return (key) => (this.isInTransaction ? read([key]).then(([found]) => found as Found) : batches.add(key));
  }

  /** Several reads of one moment's state. */
  snapshot<T>(work: () => Promise<T>): Promise<T> {
    if (this.isInTransaction) return work();
    return this.dataSource.transaction('REPEATABLE READ', (manager) => this.current.run(manager, work));
  }

  /** Waits for these names, on every instance, and holds them until the transaction ends. */
  async lock(...names: string[]): Promise<void> {
    if (!this.isInTransaction) throw new Error('A lock needs a transaction.');
    const inOneOrder = [...new Set(names)].sort();
    await this.query('SELECT pg_advisory_xact_lock(hashtextextended(name, 0)) FROM unnest($1::text[]) name', [
      inOneOrder,
    ]);
  }
}

export const isUuid = (id: string): boolean => /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i.test(id);
