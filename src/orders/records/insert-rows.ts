import type { Database } from '../../platform/database';
import type { Order } from './order.entity';
import type { Transmission } from './transmission.entity';

/** One statement for rows of several tables: each round trip is spent holding the workplace's counter. */
export async function insertTogether(db: Database, rows: readonly (Order | Transmission)[]): Promise<void> {
  const parameters: unknown[] = [];
  const inserts = rows.map((row, index) => {
    const { tableName, columns } = db.dataSource.getMetadata(row.constructor);
    const written = columns.filter(({ isInsert }) => isInsert);
    const values = written.map((column) => {
      const value: unknown = column.getEntityValue(row);
      return `$${parameters.push(column.type === 'jsonb' && value !== null ? JSON.stringify(value) : value)}`;
    });
    const names = written.map(({ databaseName }) => databaseName);
    return `row${index} AS (INSERT INTO ${tableName} (${names.join()}) VALUES (${values.join()}))`;
  });
  await db.prepared(`WITH ${inserts.join()} SELECT`, parameters);
}
