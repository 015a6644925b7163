import type { Database } from '../../platform/database';

/** The rows of a query of any size, a few at a time. Needs a transaction. */
export async function* rowsOf<Row>(db: Database, sql: string): AsyncGenerator<Row> {
  await db.query(`DECLARE reading NO SCROLL CURSOR FOR ${sql}`);
  for (;;) {
    const rows = await db.query<Row>('FETCH 500 FROM reading');
    if (rows.length === 0) break;
    yield* rows;
  }
  await db.query('CLOSE reading');
}
