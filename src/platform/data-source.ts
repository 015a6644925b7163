import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { types } from 'pg';
import { DataSource, DefaultNamingStrategy, getMetadataArgsStorage, type MigrationInterface } from 'typeorm';
import { log } from './log';
import { Problem } from './problem';

// A day is no instant, and must not pass through the machine's time zone.
types.setTypeParser(types.builtins.DATE, (day) => day);

const snakeCase = (name: string): string => name.replace(/(?<=.)[A-Z]/g, '_$&').toLowerCase();

class SnakeCaseColumns extends DefaultNamingStrategy {
  override columnName(property: string, custom: string | undefined): string {
    return custom ?? snakeCase(property);
  }
}

type Migration = new () => MigrationInterface;

async function migrations(): Promise<Migration[]> {
  const names = readdirSync(join(__dirname, '../../migrations')).filter((name) => /^\d+-.*\.[jt]s$/.test(name));
  const files = (await Promise.all(names.map((name) => import(`../../migrations/${name}`)))) as object[];
  return files.flatMap((file) =>
    Object.values(file).filter((member): member is Migration => typeof member === 'function'),
  );
}

/** Instances that start together take turns, so each migration runs once. */
async function migrate(dataSource: DataSource): Promise<void> {
  const lock = dataSource.createQueryRunner();
  try {
    await lock.query(`SELECT pg_advisory_lock(hashtextextended('migrations', 0))`);
    await dataSource.runMigrations({ transaction: 'all' });
    await lock.query('SELECT pg_advisory_unlock_all()');
  } finally {
    await lock.release();
  }
}

/** Connects and migrates. Every entity that has been imported by now is known to the data source. */
export async function openDataSource(url: string): Promise<DataSource> {
  const dataSource = new DataSource({
    type: 'postgres',
    url,
    applicationName: 'bebu',
    entities: getMetadataArgsStorage().tables.map(({ target }) => target),
    migrations: await migrations(),
    migrationsTableName: 'migration',
    namingStrategy: new SnakeCaseColumns(),
    installExtensions: false,
    parseInt8: true,
    connectTimeoutMS: 30_000,
    extra: { keepAlive: true, keepAliveInitialDelayMillis: 5000 },
    poolErrorHandler: (error: unknown) => log.warn({ err: error }, 'A database connection was lost'),
  });
  await dataSource.initialize().catch((error: unknown) => {
    const { message, code = '' } = error as NodeJS.ErrnoException;
    const en = `Cannot reach the database: ${message || code}. Is DATABASE_URL right, and the server running?`;
    throw new Problem(503, 'database-unavailable', { en, de: 'Die Datenbank ist nicht erreichbar.' });
  });
  try {
    await migrate(dataSource);
  } catch (error) {
    await dataSource.destroy();
    throw error;
  }
  return dataSource;
}
