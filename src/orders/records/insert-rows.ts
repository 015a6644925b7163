import type { EntityMetadata } from 'typeorm';
import type { Database } from '../../platform/database';
import { Order } from './order.entity';
import { Transmission } from './transmission.entity';

function insertion({ tableName, columns }: EntityMetadata, parameter: string): string {
  const written = columns.filter(({ isInsert }) => isInsert);
  const fields = written.map(
    ({ propertyName, type, isArray }) => `"${propertyName}" ${String(type)}${isArray ? '[]' : ''}`,
  );
  return `INSERT INTO ${tableName} (${written.map(({ databaseName }) => databaseName).join()})
          SELECT * FROM jsonb_to_recordset(${parameter}) AS (${fields.join()})`;
}

let statement: string | undefined;

/** One statement for any number of both: each round trip is spent holding the workplaces' counters. */
export async function insertRows(
  db: Database,
  orders: readonly Order[],
  transmissions: readonly Transmission[],
): Promise<void> {
  const { dataSource } = db;
  statement ??= `WITH orders AS (${insertion(dataSource.getMetadata(Order), '$1')})
                 ${insertion(dataSource.getMetadata(Transmission), '$2')}`;
  await db.prepared(statement, [JSON.stringify(orders), JSON.stringify(transmissions)]);
}
