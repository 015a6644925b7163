import { Injectable } from '@nestjs/common';
import type { Referent } from '../dossier/shapes/shape';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';

const MOST = 12;

export interface Suggestion {
  /** What goes into the field: a code or number. */
  value: string;
  label: string;
}

type Source = (typed: string) => Promise<Suggestion[]>;

/** `Bruckmühl`, `bruckmuehl` and `Bruckmuhl` come out the same. */
const folded = (sql: string) =>
  `regexp_replace(replace(translate(lower(${sql}), 'äöüÄÖÜ', 'aouaou'), 'ß', 'ss'), '([aou])e', '\\1', 'g')`;

/** Completes codes and names in forms: from the stored documents, then from whatever other sources there are. */
@Injectable()
export class Suggestions {
  private readonly sources: { referent: Referent; source: Source }[] = [];

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  addSource(referent: Referent, source: Source): void {
    this.sources.push({ referent, source });
  }

  async for(referent: Referent, typed: string): Promise<Suggestion[]> {
    const found = await this.db.query<Suggestion>(
      `SELECT value, label FROM (
         SELECT DISTINCT ON (key) key AS value, coalesce(content->>'name', content->>'title', key) AS label,
                content->>'validTo' AS ends
         FROM edition WHERE subject = $1 ORDER BY key, number DESC
       ) latest
       WHERE (ends IS NULL OR ends > $3) AND strpos(${folded(`value || ' ' || label`)}, ${folded('$2')}) > 0
       ORDER BY value <> upper($2), value LIMIT ${MOST}`,
      [referent, typed.trim(), this.clock.today()],
    );
    for (const other of this.sources) {
      if (other.referent !== referent) continue;
      found.push(...(await other.source(typed)).filter(({ value }) => !found.some((known) => known.value === value)));
    }
    return found.slice(0, MOST);
  }
}
