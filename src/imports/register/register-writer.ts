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

/**
 * A field that the file has no column for ($3 lists those it has) keeps its value. With $4 null nothing is written.
 * $6 is false for an empty register, where there is nothing to look up.
 */
const MERGE = `
  WITH found AS MATERIALIZED (
    SELECT entry->>0 AS key, entry->>1 AS search, before, coalesce(before - $3::text[] || (entry->2), entry->2) AS after
    FROM jsonb_array_elements($2) entry LEFT JOIN LATERAL (
      SELECT data AS before FROM register_entry WHERE $6 AND kind = $1 AND key = entry->>0 LIMIT 1) stored ON true
  ), differing AS NOT MATERIALIZED (
    SELECT * FROM found WHERE after IS DISTINCT FROM before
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

const decoded = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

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
      const parameters = [kind, decoded(batch), given, importId, MOST_EXAMPLES, held?.count !== 0];
      const [merged] = (await this.db.query<Merged>(MERGE, parameters)) as [Merged];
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
           SELECT key FROM register_entry WHERE kind = $1 EXCEPT SELECT json_array_elements_text(unnest($2::json[]))))`,
        [kind, batches.keys.map(decoded)],
      );
    }
    examples.sort((a, b) => Number(a.isNew) - Number(b.isNew));
    return { ...counts, absent, examples: examples.slice(0, MOST_EXAMPLES), notes: [] };
  }
}
