import type { EntityMetadata } from 'typeorm';
import type { Database, Statement } from '../../platform/database';
import { canonicalJson } from '../../values/canonical-json';
import { type Channel, Order } from './order.entity';
import { Transmission } from './transmission.entity';

/** A workplace's counter on one channel, which begins again after `highest`. */
export interface Counter {
  workplace: string;
  channel: Channel;
  highest: number;
}

export interface NewRows {
  orders?: readonly Order[];
  transmissions: readonly Transmission[];
  /** Numbers that have yet to be taken. The statement fails where a counter gives another. */
  foreseen?: readonly (Counter & { number: number })[];
}

function insert({ tableName, columns }: EntityMetadata, parameter: string): string {
  const written = columns.filter(({ isInsert }) => isInsert);
  const fields = written.map(
    ({ propertyName, type, isArray }) => `"${propertyName}" ${String(type)}${isArray ? '[]' : ''}`,
  );
  return `INSERT INTO ${tableName} (${written.map(({ databaseName }) => databaseName).join()})
          SELECT * FROM jsonb_to_recordset(${parameter}) AS (${fields.join()})`;
}

let text: string | undefined;

/** One statement for any number of orders and transmissions. */
export function insertionOf(
  { dataSource }: Database,
  { orders = [], transmissions, foreseen = [] }: NewRows,
): Statement {
  text ??= `WITH orders AS (${insert(dataSource.getMetadata(Order), '$1')}),
                 given AS (${insert(dataSource.getMetadata(Transmission), '$2')})
            SELECT take_foreseen_numbers($3)`;
  // An order's wording has been written already, for its digest.
  return { text, values: [canonicalJson(orders), JSON.stringify(transmissions), JSON.stringify(foreseen)] };
}
