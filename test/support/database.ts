import { randomBytes } from 'node:crypto';
import { Client } from 'pg';

export async function onServer(sql) {
  const client = new Client(process.env.TEST_DATABASE_URL);
  await client.connect();
  await client.query(sql).finally(() => client.end());
}

/** A new, empty database on the tests' PostgreSQL. */
export async function emptyDatabase() {
  const name = `bebu_test_${randomBytes(6).toString('hex')}`;
  await onServer(`CREATE DATABASE ${name}`);
  const url = new URL(process.env.TEST_DATABASE_URL);
  url.pathname = name;
  return { url: url.href, drop: () => onServer(`DROP DATABASE ${name} WITH (FORCE)`) };
}
