import { notA } from './phrase';

/** A module of the rulebook, or one of its annexes. */
export interface Citation {
  /** `482.9001` */
  module: string;
  annex?: number;
}

const MODULE = String.raw`(?<!\d\.?)\d{3}\.\d{4}(?!\d)`;
const ANNEX = String.raw`\bAnh(?:ang(?:e?s)?|\.)\s{0,9}(\d{1,2})(?!\d)`;
const OF = String.raw`\s{1,9}(?:(?:de[rs]|zu[rm]?)\s{1,9})(?:(?:Ril|Richtlinie|Moduls?)\.?\s{0,9})?`;
const CITATION = new RegExp(String.raw`(?:${ANNEX}${OF})?(${MODULE})(?:,?\s{0,9}${ANNEX})?`, 'gi');

/** Finds `408.0341`, `482.9001 Anhang 01` and `Anhang 1 der Ril 482.9001`. */
export function citationsIn(text: string): (Citation & { index: number })[] {
  return [...text.matchAll(CITATION)].map(({ 1: before, 2: module = '', 3: after, index }) => {
    const annex = after ?? before;
    return annex === undefined ? { module, index } : { module, annex: Number(annex), index };
  });
}

export function parseCitation(input: string): Citation {
  const [only, other] = citationsIn(input);
  if (!only || other) throw notA(input, { en: 'one module', de: 'kein einzelnes Modul' }, '482.9001 Anhang 01');
  const { index, ...citation } = only;
  return citation;
}

export const formatCitation = ({ module, annex }: Citation): string =>
  annex === undefined ? module : `${module} Anhang ${String(annex).padStart(2, '0')}`;

/** Whoever cites an annex cites its module too. */
export const cites = (citation: Citation, cited: Citation): boolean =>
  citation.module === cited.module && (cited.annex === undefined || cited.annex === citation.annex);

/** One spelling for `Ril 408.0251 Abschnitt 5 Absatz 2` and `408.0251 5(2)`. */
export const tidyKey = (key: string): string =>
  key
    .toLowerCase()
    .replace(/^(zu\s+)?(ril|richtlinie|modul)\.?\s*/, '')
    .replace(/,?\s*\b(absatz|abs\.)\s*\(?(\d+)\)?/g, '($2)')
    .replace(/,?\s*\b(abschnitt|abschn\.)\s*/g, ' ')
    .replace(/\s*([()])\s*/g, '$1')
    .trim();

/** A key lies under another if it begins with it and no digit follows. In a series, such as 482.6, one may. */
export function liesUnder(key: string, other: string, isSeries = false): boolean {
  const [own, above] = [tidyKey(key), tidyKey(other)];
  return own.startsWith(above) && (isSeries || above.endsWith(')') || !/\d/.test(own.charAt(above.length)));
}
