import { escapeIdentifier } from 'pg';
import type { Database } from '../../platform/database';

export interface Table {
  name: string;
  /** Without the generated ones. */
  columns: string[];
}

export const withColumns = ({ name, columns }: Table): string =>
  `${escapeIdentifier(name)} (${columns.map(escapeIdentifier).join(', ')})`;

/** The current schema's tables but the list of migrations, each after those that it refers to. */
export async function tablesOf(db: Database): Promise<Table[]> {
  const tables = await db.query<Table & { parents: string[] }>(
    `SELECT relname::text AS name,
       ARRAY(SELECT attname::text FROM pg_attribute
             WHERE attrelid = class.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns,
       ARRAY(SELECT parent.relname::text FROM pg_constraint JOIN pg_class parent ON parent.oid = confrelid
             WHERE conrelid = class.oid AND confrelid <> conrelid) AS parents
     FROM pg_class class WHERE relnamespace = current_schema()::text::regnamespace AND relkind = 'r' AND relname <> 'migration'
     ORDER BY relname`,
  );
  const ordered = new Map<string, Table>();
  const add = (wanted: string) => {
    const table = tables.find(({ name }) => name === wanted);
    if (!table || ordered.has(wanted)) return;
    table.parents.forEach(add);
    ordered.set(wanted, { name: table.name, columns: table.columns });
  };
  for (const { name } of tables) add(name);
  return [...ordered.values()];
}

/** Removes what migrations and daily jobs put into a store that nobody has used. */
export async function clearSeededRows(db: Database, tables: readonly Table[]): Promise<void> {
  for (const table of tables.toReversed().map(({ name }) => escapeIdentifier(name))) {
    if ((await db.query(`SELECT FROM ${table} LIMIT 1`)).length > 0) await db.query(`DELETE FROM ${table}`);
  }
}

/** Lets each running number go on after the highest that was restored. */
export async function advanceSequences(db: Database): Promise<void> {
  const identities = await db.query<{ table: string; column: string }>(
    `SELECT quote_ident(table_name) AS table, column_name::text AS column FROM information_schema.columns
     WHERE table_schema = current_schema() AND is_identity = 'YES'`,
  );
  for (const { table, column } of identities) {
    await db.query(`SELECT setval(pg_get_serial_sequence($1, $2), max(${escapeIdentifier(column)})) FROM ${table}`, [
      table,
      column,
    ]);
  }
}
