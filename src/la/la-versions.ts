import { isDeepStrictEqual } from 'node:util';
import { type Document, firstDayOf, type LaEntry } from '../dossier/document';
import type { Day, Period } from '../values/day';
import { groupBy } from '../values/lists';
import { compareText } from '../values/text';

/** One wording of an entry, with the days on which it holds. */
export interface LaVersion extends Period {
  document: Document<'la'>;
  /** The days of the entry itself, whatever wordings it goes through. */
  life: Period;
}

const wordingOf = ({ validFrom, validTo, since, ...wording }: LaEntry) => wording;

function earlier(day: Day | undefined, other: Day | undefined): Day | undefined {
  return day === undefined || (other !== undefined && other < day) ? other : day;
}

function versionsOfEntry(editions: readonly Document<'la'>[]): LaVersion[] {
  const inOrder = editions.toSorted((a, b) => compareText(a.content.validFrom ?? '', b.content.validFrom ?? ''));
  const versions: LaVersion[] = [];
  for (const [index, document] of inOrder.entries()) {
    const { validFrom } = document.content;
    const next = inOrder[index + 1]?.content;
    const validTo = earlier(document.content.validTo, next?.validFrom);
    if ((next && next.validFrom === validFrom) || (validFrom && validFrom === validTo)) continue;
    const last = versions.at(-1);
    const goesOn = last !== undefined && last.validTo === validFrom;
    const life = goesOn ? last.life : { validFrom: last ? validFrom : firstDayOf(document) };
    life.validTo = validTo;
    if (goesOn && isDeepStrictEqual(wordingOf(last.document.content), wordingOf(document.content))) {
      Object.assign(last, { document, validTo });
    } else {
      versions.push({ document, validFrom: goesOn ? validFrom : life.validFrom, validTo, life });
    }
  }
  return versions;
}

/** From all editions of some entries. Of two with one first day, the later in the list holds. */
export function laVersions(editions: readonly Document<'la'>[]): LaVersion[] {
  return [...groupBy(editions, ({ key }) => key).values()].flatMap(versionsOfEntry);
}

/** Whether it holds on any day from `first` to `last`. */
export const holdsWithin = ({ validFrom, validTo }: Period, first: Day, last: Day): boolean =>
  (validFrom === undefined || validFrom <= last) && (validTo === undefined || first < validTo);
