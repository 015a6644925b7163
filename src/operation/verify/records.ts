import type { EntityTarget, ObjectLiteral } from 'typeorm';
import { Edition } from '../../change-control/editions/edition.entity';
import { Order, orderDigest } from '../../orders/records/order.entity';
import { Transmission, transmissionDigest } from '../../orders/records/transmission.entity';
import type { Database } from '../../platform/database';
import { digestOf } from '../../platform/digest';
import { rowsOf } from './rows';

interface Told {
  stream: string | null;
  position: number;
  actor: string;
  data: Record<string, unknown>;
}

/** One kind of stored row, and how the journal speaks of it. */
interface Kept<T> {
  entity: EntityTarget<T>;
  /** SQL for what identifies a row, and the same from an entry; with the entries that count. */
  rowId: string;
  entryId: string;
  entries: string;
  nameOfRow(row: T): string;
  nameInEntry(told: Told): string;
  agrees(row: T, told: Told): boolean;
}

const EDITIONS: Kept<Edition> = {
  entity: Edition,
  rowId: `'document:' || ref || ' ' || number`,
  entryId: `stream || ' ' || (data->>'edition')`,
  entries: `action = 'edition.published'`,
  nameOfRow: ({ subject, key, number }) => `edition ${number} of ${subject} ${key}`,
  nameInEntry: ({ stream, data }) =>
    `edition ${String(data.edition)} of ${String(stream?.split(':').slice(1).join(' '))}`,
  agrees: ({ content, validFrom, changeId, publishedBy }, { data, actor }) =>
    digestOf(content) === data.digest &&
    validFrom === (content.validFrom ?? null) &&
    changeId === (data.change ?? null) &&
    publishedBy === actor,
};

const ORDERS: Kept<Order> = {
  entity: Order,
  rowId: 'id::text',
  entryId: `data->>'order'`,
  entries: `action LIKE 'order.%' AND data ? 'digest'`,
  nameOfRow: ({ code, id }) => `order ${code} (${id})`,
  nameInEntry: ({ data }) => `order ${String(data.code)} (${String(data.order)})`,
  agrees: (order, { data }) => orderDigest(order) === data.digest,
};

const TRANSMISSIONS: Kept<Transmission> = {
  entity: Transmission,
  rowId: 'id::text',
  entryId: `data->>'transmission'`,
  entries: `action LIKE 'transmission.%' AND data ? 'digest'`,
  nameOfRow: ({ identifier, id }) => `transmission ${identifier} (${id})`,
  nameInEntry: ({ data }) => `transmission ${String(data.identifier)} (${String(data.transmission)})`,
  agrees: (transmission, { data }) => transmissionDigest(transmission) === data.digest,
};

async function* damageOf<T extends ObjectLiteral>(db: Database, kept: Kept<T>): AsyncGenerator<string> {
  const { tableName, columns } = db.dataSource.getMetadata(kept.entity);
  const selected = columns.map(({ databaseName, propertyName }) => `kept."${databaseName}" AS "${propertyName}"`);
  const sql = `
    SELECT ${selected.join(', ')}, kept.row_id IS NOT NULL AS "isStored", to_jsonb(told) AS told
    FROM (SELECT *, ${kept.rowId} AS row_id FROM ${tableName}) kept FULL JOIN (
      SELECT DISTINCT ON (1) ${kept.entryId} AS row_id, stream, position, actor, data
      FROM journal_entry WHERE ${kept.entries} ORDER BY 1, id DESC
    ) told USING (row_id)`;
  for await (const { isStored, told, ...values } of rowsOf<{ isStored: boolean; told: Told | null }>(db, sql)) {
    const row = values as T;
    const entry = `journal ${String(told?.stream)} entry ${String(told?.position)}`;
    if (!told?.stream) yield `${kept.nameOfRow(row)} is not in the journal`;
    else if (!isStored) yield `${kept.nameInEntry(told)} is missing; it stands in ${entry}`;
    else if (!kept.agrees(row, told)) yield `${kept.nameInEntry(told)} differs from ${entry}`;
  }
}

/** Holds editions, orders and transmissions against the last journal entry about each, both ways. */
export async function* recordDamage(db: Database): AsyncGenerator<string> {
  yield* damageOf(db, EDITIONS);
  yield* damageOf(db, ORDERS);
  yield* damageOf(db, TRANSMISSIONS);
}
