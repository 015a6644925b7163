import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database';
import type { ParsedRegister } from '../reading/parse-file';
import { type Effect, type Example, MOST_EXAMPLES } from '../report';
import type { Progress } from '../table/read-table';
import { exampleOf } from './cell-text';
import type { AnyRegistered } from './entries';

/** Columns that fill a field of another name. */
const FILLS: Record<string, string> = {
  integerKm: 'km',
  integerFromKm: 'fromKm',
  integerToKm: 'toKm',
  lastDay: 'validTo',
};

/** A field that the file has no column for ($3 lists those it has) keeps its value. With $4 null nothing is written. */
const MERGE = `
  WITH found AS MATERIALIZED (
    SELECT key, search, data, (SELECT data FROM register_entry WHERE kind = $1 AND key = incoming.key) AS before
    FROM json_to_recordset($2) incoming (key text, search text, data jsonb)
  ), differing AS MATERIALIZED (
    SELECT * FROM (SELECT key, search, before, coalesce(before - $3::text[] || data, data) AS after FROM found) merged
    WHERE after IS DISTINCT FROM before
  ), inserted AS (
    INSERT INTO register_entry (kind, key, search, data, import_id)
    SELECT $1, key, search, after, $4::uuid FROM differing WHERE before IS NULL AND $4::uuid IS NOT NULL
  ), updated AS (
    INSERT INTO register_entry (kind, key, search, data, import_id)
    SELECT $1, key, search, after, $4::uuid FROM differing WHERE before IS NOT NULL AND $4::uuid IS NOT NULL
    ON CONFLICT (kind, key) DO UPDATE SET search = excluded.search, data = excluded.data, import_id = excluded.import_id
  )
  SELECT (SELECT count(*) FROM found) AS total, count(*) - count(before) AS added, count(before) AS changed,
         (SELECT coalesce(json_agg(few), '[]') FROM (
            (SELECT before, after FROM differing WHERE before IS NOT NULL LIMIT $5) UNION ALL
            (SELECT before, after FROM differing WHERE before IS NULL LIMIT $5)) few) AS examples
  FROM differing`;

interface Merged {
  total: number;
  added: number;
  changed: number;
  examples: { before: AnyRegistered | null; after: AnyRegistered }[];
}

export interface WriteOptions {
  /** The import to store under. Without one, nothing is written. */
  importId?: string;
  prune?: boolean;
  progress?: Progress;
}

@Injectable()
export class RegisterWriter {
  constructor(private readonly db: Database) {}

  /** Must be called in a transaction. */
  async merge({ kind, batches, fields }: ParsedRegister, { importId, prune, progress }: WriteOptions): Promise<Effect> {
    const [held] = await this.db.query<{ count: number }>('SELECT count(*) FROM register_entry WHERE kind = $1', [
      kind,
    ]);
    const given = fields.map((field) => FILLS[field] ?? field);
    const counts = { added: 0, changed: 0, unchanged: 0 };
    const examples: Example[] = [];
    for (const [index, batch] of batches.entries.entries()) {
      const [merged] = (await this.db.query<Merged>(MERGE, [kind, batch, given, importId, MOST_EXAMPLES])) as [Merged];
      counts.added += merged.added;
      counts.changed += merged.changed;
      counts.unchanged += merged.total - merged.added - merged.changed;
      examples.push(...merged.examples.map(({ before, after }) => exampleOf(kind, after, before)));
      progress?.((index + 1) / batches.entries.length);
    }
    const absent = (held?.count ?? 0) - counts.changed - counts.unchanged;
    if (importId !== undefined && prune && absent > 0) {
      await this.db.query(
        `DELETE FROM register_entry WHERE kind = $1 AND key = ANY (ARRAY(
           SELECT key FROM register_entry WHERE kind = $1 EXCEPT SELECT json_array_elements_text($2)))`,
        [kind, batches.keys],
      );
    }
    examples.sort((a, b) => Number(a.isNew) - Number(b.isNew));
    return { ...counts, absent, examples: examples.slice(0, MOST_EXAMPLES), notes: [] };
  }
}
