import { Injectable } from '@nestjs/common';
import { CHECKS, checkNamed } from '../checks/catalogue';
import type { NotChecked } from '../checks/finding';
import { Database } from '../platform/database';
import type { Day } from '../values/day';
import { groupBy } from '../values/lists';
import { compareText } from '../values/text';
import type { Listed, Survey } from './findings';

export interface Tally {
  errors: number;
  warnings: number;
  waived: number;
  notChecked: number;
}

function tallied<K>(keysOf: (item: { check: string; books: string[] }) => K[], listed: Listed[], lacks: NotChecked[]) {
  const tallies = new Map<K, Tally>();
  const of = (key: K): Tally => {
    const tally = tallies.get(key) ?? { errors: 0, warnings: 0, waived: 0, notChecked: 0 };
    tallies.set(key, tally);
    return tally;
  };
  for (const one of listed) {
    for (const key of keysOf(one))
      of(key)[one.isWaived ? 'waived' : one.severity === 'error' ? 'errors' : 'warnings']++;
  }
  for (const lack of lacks) for (const key of keysOf(lack)) of(key).notChecked++;
  return of;
}

const worstFirst = (a: Tally, b: Tally): number =>
  b.errors - a.errors || b.warnings - a.warnings || b.waived - a.waived;

export const hasFindings = ({ errors, warnings, waived }: Tally): boolean => errors + warnings + waived > 0;

export const titleOfCheck = (name: string): string => checkNamed(name)?.title ?? name;

/** `A, B und 3 weitere` */
export function someNames(all: readonly string[], most: number): string {
  const names = [...new Set(all)];
  return names.slice(0, most).join(', ') + (names.length > most ? ` und ${names.length - most} weitere` : '');
}

/** Each lack once, with the documents that have it. */
function groupedLacks(notChecked: readonly NotChecked[]) {
  return [...groupBy(notChecked, ({ check, reason }) => `${check} ${reason}`).values()]
    .map((items) => ({ title: titleOfCheck(items[0].check), reason: items[0].reason, items }))
    .sort((a, b) => compareText(a.title, b.title) || compareText(a.reason, b.reason));
}

/** A survey in numbers: in all, by book and by check, worst first. */
@Injectable()
export class Overview {
  constructor(private readonly db: Database) {}

  async of(survey: Survey, book?: string) {
    const notChecked = await survey.notChecked();
    const by = <K>(keysOf: Parameters<typeof tallied<K>>[0]) => tallied(keysOf, survey.listed, notChecked);
    const [ofBook, ofCheck] = [by(({ books }) => (books.length > 0 ? books : [undefined])), by(({ check }) => [check])];
    const books = (await this.booksInForce(survey.at, book)).map((one) => ({ ...one, ...ofBook(one.code) }));
    return {
      total: by(() => ['all'])('all'),
      books: books.sort((a, b) => worstFirst(a, b) || compareText(a.title, b.title)),
      outsideBooks: ofBook(undefined),
      checks: CHECKS.map(({ name, title }) => ({ name, title, ...ofCheck(name) })).sort(worstFirst),
      lacks: groupedLacks(notChecked),
    };
  }

  private booksInForce(day: Day, only: string | undefined) {
    return this.db.query<{ code: string; title: string; edition: number }>(
      `SELECT key AS code, coalesce(content->>'title', key) AS title, number AS edition FROM (
         SELECT DISTINCT ON (key) key, number, content FROM edition
         WHERE subject = 'book' AND (valid_from IS NULL OR valid_from <= $1) AND ($2::text IS NULL OR key = $2)
         ORDER BY key, valid_from DESC NULLS LAST, number DESC
       ) holding WHERE coalesce((content->>'validTo')::date > $1, true)`,
      [day, only],
    );
  }
}

export type Summary = Awaited<ReturnType<Overview['of']>>;
