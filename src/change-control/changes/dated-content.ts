import { isDeepStrictEqual } from 'node:util';
import { type Content, type Document, firstDayOf, readDocument, shapeOf, type Subject } from '../../dossier/document';
import { Invalid, invalid } from '../../platform/problem';
import { type Day, formatDay } from '../../values/day';
import { isRecord } from '../../values/fault';

export function assertNotBackdated(validFrom: Day, today: Day): void {
  if (validFrom >= today) return;
  const phrase = {
    en: `A change takes effect today (${today}) or later, not on ${validFrom}.`,
    de: `Eine Änderung gilt frühestens ab heute. Der ${formatDay(validFrom)} ist vorbei.`,
  };
  throw invalid(['validFrom'], phrase, 'backdated');
}

/**
 * A change's content, validated, with the change's first day in place of its own. A La entry or an instruction
 * that is only amended still shows the day on which it first took effect.
 */
export function datedContent(subject: Subject, input: unknown, validFrom: Day, base: Document | undefined): Document {
  const began = base && 'since' in shapeOf(subject).fields ? firstDayOf(base) : undefined;
  const dated = isRecord(input) ? { ...(began && began < validFrom && { since: began }), ...input, validFrom } : input;
  const { value, faults } = readDocument(subject, dated, ['content']);
  if (faults) throw new Invalid(faults);
  return value;
}

/** What a document says, apart from the days on which it and this edition began. */
export function substanceOf(content: Content | undefined): object | undefined {
  if (!content) return undefined;
  const { validFrom, since, ...substance } = { since: undefined, ...content };
  return substance;
}

export const sameSubstance = (a: Content | undefined, b: Content | undefined): boolean =>
  isDeepStrictEqual(substanceOf(a), substanceOf(b));
