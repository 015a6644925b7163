import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

/** One embedded PostgreSQL for the whole run, unless TEST_DATABASE_URL names a server. Each test file gets a database. */
export default async function startDatabase() {
  if (process.env.TEST_DATABASE_URL) return;
  const { leaseEmbeddedPostgres } = await import('../../dist/src/platform/embedded-postgres/lease.js');
  const dataDir = mkdtempSync(join(tmpdir(), 'bebu-test-'));
  const lease = await leaseEmbeddedPostgres(dataDir);
  globalThis.testDatabase = { dataDir, lease };
  process.env.TEST_DATABASE_URL = lease.url;
  // No test kills this server, and its data is thrown away.
  const client = new pg.Client(lease.url);
  await client.connect();
  await client.query('ALTER SYSTEM SET fsync = off');
  await client.query('SELECT pg_reload_conf()');
  await client.end();
}
