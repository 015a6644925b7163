import { Injectable } from '@nestjs/common';
import type { Referent } from '../dossier/shapes/shape';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { tidyCode } from '../values/codes';
import { OPEN_STATES } from './changes/transitions';
import { foldName } from './fold-name';

const MOST = 12;

export interface Suggestion {
  /** What goes into the field: a code or number. */
  value: string;
  label: string;
}

type Source = (typed: string) => Promise<Suggestion[]>;

/** Knows codes by their names: from the documents and open drafts, then from whatever other sources there are. */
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
    const all = (await this.bySource(referent, typed)).flat();
    return all.filter(({ value }, index) => all.findIndex((one) => one.value === value) === index).slice(0, MOST);
  }

  /** What has exactly this name, or else this code, in the first source that has any. `Haar` is a name before it is HAAR. */
  async meantBy(referent: Referent, typed: string): Promise<Suggestion[]> {
    const readings = (await this.bySource(referent, typed)).flatMap((found) => [
      found.filter(({ label }) => foldName(label) === foldName(typed)),
      found.filter(({ value }) => value === tidyCode(typed)),
    ]);
    return readings.find((found) => found.length > 0) ?? [];
  }

  /** For a filter, where a part of a name will do if it fits one document alone. Else what was typed. */
  async codeFor(referent: Referent, typed: string | undefined): Promise<string | undefined> {
    if (!typed?.trim()) return typed;
    const [first, second] = await this.documents(referent, typed);
    return first && (!second || (isExactly(first, typed) && !isExactly(second, typed))) ? first.value : typed;
  }

  private async bySource(referent: Referent, typed: string): Promise<Suggestion[][]> {
    const found = [(await this.documents(referent, typed)).slice(0, MOST)];
    for (const other of this.sources) if (other.referent === referent) found.push(await other.source(typed));
    return found;
  }

  /** The exact ones first. */
  private async documents(referent: Referent, typed: string): Promise<Suggestion[]> {
    const known = await this.db.query<Suggestion>(
      `SELECT value, label FROM (
         SELECT DISTINCT ON (key) key AS value, coalesce(content->>'name', content->>'title', key) AS label, content->>'validTo' AS ends
         FROM (SELECT key, number, content FROM edition WHERE subject = $1
               UNION ALL SELECT key, 0, content FROM change WHERE subject = $1 AND state = ANY ($3)) known
         ORDER BY key, number DESC
       ) latest
       WHERE ends IS NULL OR ends > $2 ORDER BY value`,
      [referent, this.clock.today(), OPEN_STATES],
    );
    const wanted = foldName(typed);
    if (wanted === '') return known;
    const found = known.filter(({ value, label }) => foldName(`${value} ${label}`).includes(wanted));
    const exact = new Set(found.filter((one) => isExactly(one, typed)));
    return [...exact, ...found.filter((one) => !exact.has(one))];
  }
}

const isExactly = ({ value, label }: Suggestion, typed: string): boolean =>
  value === tidyCode(typed) || foldName(label) === foldName(typed);
