import { Injectable } from '@nestjs/common';
import { foldName } from '../../change-control/fold-name';
import type { Suggestion } from '../../change-control/suggestions';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { tidyCode } from '../../values/codes';
import type { RegisterKind } from '../kinds/kinds';
import type { AnyRegistered, Registered } from './entries';

const PAGE = 2000;

export interface Holding {
  kind: RegisterKind;
  entries: number;
}

/** Reads the reference register: what the network's operator has published, outside change control. */
@Injectable()
export class Register {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  /** The entries of these codes. Of a code's periods of validity, the latest begun comes last. */
  withCodes<K extends 'ril100' | 'places'>(kind: K, codes: readonly string[]): Promise<Registered[K][]> {
    return this.select(
      `SELECT data FROM unnest($2::text[]) code, LATERAL (
         SELECT key, data FROM register_entry WHERE kind = $1 AND key >= code || '|' AND key < code || '}' OFFSET 0
       ) entry ORDER BY coalesce(data->>'validFrom' <= $3, true), key`,
      [kind, [...new Set(codes)], this.clock.today()],
    );
  }

  onLines<K extends 'places' | 'lines' | 'crossings'>(kind: K, lines: readonly string[]): Promise<Registered[K][]> {
    return this.select('SELECT data FROM register_entry WHERE kind = $1 AND line = ANY ($2) ORDER BY key', [
      kind,
      lines,
    ]);
  }

  /** Everything of one kind, a page at a time, so that other requests get their turn in between. */
  async *pages(kind: RegisterKind): AsyncGenerator<AnyRegistered[]> {
    for (let after: string | undefined = ''; after !== undefined;) {
      const rows: { key: string; data: AnyRegistered }[] = await this.db.query(
        `SELECT key, data FROM register_entry WHERE kind = $1 AND key > $2 ORDER BY key LIMIT ${PAGE}`,
        [kind, after],
      );
      yield rows.map(({ data }) => data);
      after = rows[PAGE - 1]?.key;
    }
  }

  holdings(): Promise<Holding[]> {
    return this.db.query('SELECT kind, count(*) AS entries FROM register_entry GROUP BY kind');
  }

  /** The code itself first, then names that begin so, places with km before those without, and short before long. */
  async suggestPlaces(typed: string, { withKm = false } = {}): Promise<Suggestion[]> {
    const [code, name] = [tidyCode(typed), foldName(typed)];
    if (name === '') return [];
    return this.db.query<Suggestion>(
      `SELECT value, label FROM (
         SELECT DISTINCT ON (split_part(key, '|', 1)) data->>'code' AS value, data->>'name' AS label, search,
                data->>'validTo' AS ends, bool_or(kind = 'places') OVER (PARTITION BY split_part(key, '|', 1)) AS has_km
         FROM register_entry
         WHERE kind = ANY ($4) AND (starts_with(key, $1) OR strpos(search, $2) > 0)
         ORDER BY split_part(key, '|', 1), kind DESC, coalesce(data->>'validFrom' <= $3, true) DESC, key DESC
       ) latest WHERE ends IS NULL OR ends > $3
       ORDER BY value <> $1, search <> $2, NOT starts_with(search, $2), NOT has_km, length(search), value LIMIT 12`,
      [code, name, this.clock.today(), withKm ? ['places'] : ['places', 'ril100']],
    );
  }

  async suggestLines(typed: string): Promise<Suggestion[]> {
    if (foldName(typed) === '') return [];
    return this.db.query<Suggestion>(
      `SELECT line AS value, min(coalesce(data->>'shortName', data->>'name', line)) AS label FROM register_entry
       WHERE kind = 'lines' AND (starts_with(key, $1) OR search LIKE $2) GROUP BY line ORDER BY line <> $1, line LIMIT 12`,
      [typed.trim(), `%${foldName(typed).replaceAll(' ', '%')}%`],
    );
  }

  private async select<T>(sql: string, parameters: readonly unknown[]): Promise<T[]> {
    return (await this.db.query<{ data: T }>(sql, parameters)).map(({ data }) => data);
  }
}
