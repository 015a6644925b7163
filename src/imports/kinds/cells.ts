import { PLACE_KINDS } from '../../dossier/documents/vocabulary';
import { parseLineNumber } from '../../values/codes';
import { addDays, type Day, parseDay, type Period } from '../../values/day';
import { REQUIRED } from '../../values/fault';
import { Km } from '../../values/km';
import { attempt, notA, ValueError } from '../../values/phrase';
import { parseText } from '../../values/text';
import type { Row } from '../table/row';

// Values as tables write them, beyond what the value types read anyway.

/** A whole number that a spreadsheet has formatted: `5.622`, `5622.0`, `117 310 013`. */
export const ungrouped = (input: string): string =>
  input.replace(/[.,]00?$/, '').replace(/^\d{1,3}(?:[.,'\s]\d{3})+$/, (digits) => digits.replace(/\D/g, ''));

export const lineNumber = (input: string): string => parseLineNumber(ungrouped(input.replace(/^Strecke\s*/i, '')));

const KM_ZERO = 100_000_000;

/** DB's integer form: 100000000 + hectometres × 10000 + metres. Below km 0 it counts down from 99999999. */
export function integerKm(input: string): Km {
  const digits = ungrouped(input);
  if (!/^(?:9\d{7}|[12]\d{8})$/.test(digits)) {
    throw notA(input, { en: 'a km in integer form', de: 'keine ganzzahlige Kilometerangabe' }, '117310013');
  }
  const isNegative = Number(digits) < KM_ZERO;
  const distance = isNegative ? KM_ZERO - 1 - Number(digits) : Number(digits) - KM_ZERO;
  const [sign, post] = [isNegative ? '-' : '', Math.trunc(distance / 10_000)];
  return Km.parse(`${sign}${Math.trunc(post / 10)},${post % 10} + ${sign}${distance % 10_000}`);
}

const anyKm = (input: string): Km => (/^\d{8,9}$/.test(input) ? integerKm(input) : Km.parse(input));
const distanceOf = ({ post, millimetres }: Km): number => post * 100 + millimetres / 1000;

/** A km from its written column or its integer one. Where a row has both, they must agree to the metre. */
export function kmOf<F extends string>(row: Row<F>, written: F, integer: F): string | undefined {
  const km = row.optional(written, anyKm);
  if (!km) return row.optional(integer, integerKm)?.toString();
  // A spreadsheet may have rounded the integer form to 1,17E+08; the written one then stands alone.
  const other = row.text(integer) === '' ? undefined : attempt(integerKm, row.text(integer));
  if (!other || Math.abs(distanceOf(km) - distanceOf(other)) <= 1) return km.toString();
  const [one, two] = [String(km), `${row.text(integer)} (km ${String(other)})`];
  throw row.fault(
    { en: `km ${one} contradicts its integer form ${two}.`, de: `km ${one} widerspricht der Zahlenform ${two}.` },
    written,
  );
}

export function requiredKm<F extends string>(row: Row<F>, written: F, integer: F): string {
  const km = kmOf(row, written, integer);
  if (km === undefined) throw row.fault(REQUIRED, written, integer);
  return km;
}

const KM = String.raw`(?:km ?)?(-?\d{1,4}(?:[.,]\d{1,6})?(?: ?\+ ?-?\d{1,5}(?:[.,]\d{1,3})?)?)`;
const STRETCH = new RegExp(String.raw`^(?:von )?${KM}(?: ?(?:-|bis) ?${KM})?(?: km)?(?:,? \(?(\d[\d.]*) ?m\)?)?$`, 'i');

/** `19,5 - 19,6`, one km alone, and either with a length behind it: `27,7 - 27,7 30 m`. */
export function stretch(input: string): { fromKm: string; toKm: string; length?: number } {
  const [, from, to, length] = STRETCH.exec(parseText(input, 100).replace(/[\u2010-\u2015−]/g, '-')) ?? [];
  if (from === undefined) throw notA(input, { en: 'a stretch', de: 'keine Ortsangabe' }, '19,5 - 19,6');
  const ends = { fromKm: Km.parse(from).toString(), toKm: Km.parse(to ?? from).toString() };
  if (length === undefined) return ends;
  if (!/^\d{1,6}$/.test(ungrouped(length))) throw notA(length, { en: 'a length', de: 'keine Länge' }, '30 m');
  return { ...ends, length: Number(ungrouped(length)) };
}

function day(input: string): Day {
  const [, first, second, year] = /^(\d{1,2})[/-](\d{1,2})[/-](\d{4})$/.exec(input) ?? [];
  if (year === undefined) return parseDay(/^\d[\d.,\s]{9,}$/.test(input) ? ungrouped(input) : input);
  const [one, other] = [`${first}.${second}.${year}`, `${second}.${first}.${year}`];
  const [reading, ...others] = new Set([attempt(parseDay, one), attempt(parseDay, other)].filter(Boolean));
  if (others.length === 0) return reading ?? parseDay(input);
  throw new ValueError({
    en: `"${input}" is ambiguous: it may be ${one} or ${other}. Write it with points, day first.`,
    de: `„${input}“ ist mehrdeutig: ${one} oder ${other}. Bitte mit Punkten schreiben, den Tag zuerst.`,
  });
}

export interface Moment {
  day: Day;
  /** `06:00`; absent at midnight. */
  time?: string;
}

const NO_END = /^(?:b\. ?a\. ?w\.?|(?:bis )?auf weiteres|offen|unbefristet|unbestimmt|9999-?12-?31|31\.12\.9999)$/i;
const TIME = /^(.{6,12}?)(?:,? |T)([01]?\d|2[0-3])[:.]([0-5]\d)(?::\d\d(?:\.\d+)?)?(?: Uhr)?$/;

/** A large table has the same few days and kinds in row after row. */
export function remembering<T>(parse: (input: string) => T): (input: string) => T {
  const known = new Map<string, T>();
  return (input) => {
    const value = known.get(input);
    if (value !== undefined || known.has(input)) return value as T;
    if (known.size > 10_000) known.clear();
    return known.set(input, parse(input)).get(input) as T;
  };
}

export const moment = remembering((input): Moment => {
  const text = input.replace(/\s+/g, ' ');
  const [, date, hours = '', minutes = ''] = TIME.exec(text) ?? [];
  if (date === undefined) return { day: day(text) };
  const time = `${hours.padStart(2, '0')}:${minutes}`;
  return { day: day(date), ...(time !== '00:00' && { time }) };
});

export const endMoment = (input: string): Moment | undefined =>
  NO_END.test(input.replace(/\s+/g, ' ')) ? undefined : moment(input);

const dayAfter = remembering((last) => addDays(last as Day, 1));

export const PERIOD_COLUMNS = {
  validFrom: ['In Kraft ab', 'Gültig von', 'Gültig ab', 'Datum ab', 'Datum von', 'Gültig seit', 'Seit', 'Ab', 'Beginn'],
  validTo: ['Außer Kraft ab', 'Außer Kraft', 'Behoben am', 'Aufgehoben am', 'Ungültig ab'],
  lastDay: ['Gültig bis', 'Datum bis', 'In Kraft bis', 'Ende'],
} as const;

/** `Gültig bis` names the last day in force, and so does an end in the course of a day. `validTo` is the day after. */
export function periodOf(row: Row<keyof typeof PERIOD_COLUMNS>): Period {
  const validFrom = row.optional('validFrom', moment)?.day;
  const end = row.optional('validTo', endMoment);
  const lastDay = end?.time === undefined ? row.optional('lastDay', endMoment)?.day : end.day;
  const validTo = end && end.time === undefined ? end.day : lastDay && dayAfter(lastDay);
  if (validFrom !== undefined && validTo !== undefined && validTo < validFrom) {
    const phrase = { en: `It ends before it begins (${validFrom}).`, de: 'Das Ende liegt vor dem Beginn.' };
    throw row.fault(phrase, end ? 'validTo' : 'lastDay');
  }
  return { validFrom, validTo };
}

const KIND_BY_SPELLING = new Map(Object.keys(PLACE_KINDS).map((kind) => [kind.toUpperCase(), kind]));

/** `BF` and `Bf.` are `Bf`. DB knows over a hundred kinds; the others stay as written. */
export const placeKind = remembering((input): string => {
  const kind = parseText(input, 80);
  return KIND_BY_SPELLING.get(kind.toUpperCase().replace(/\.$/, '')) ?? kind;
});

const TRACKS: Record<string, string> = { streckenachse: '0', richtungsgleis: '1', gegenrichtungsgleis: '2' };

/** DB's `Richtung`: 0 is the line as a whole and is left out, 1 and 2 are its tracks. */
export function track(input: string): string | undefined {
  const text = ungrouped(parseText(input, 80));
  const number = Object.hasOwn(TRACKS, text.toLowerCase()) ? TRACKS[text.toLowerCase()] : text;
  return number === '0' ? undefined : number;
}

export const LINE_NAMES = [
  'Streckennummer',
  'STRECKE_NR',
  'STRNR',
  'Streckennr.',
  'Strecken-Nummer',
  'VzG-Strecke',
  'VzG-Nr.',
  'VzG-Streckennummer',
  'VzG',
  'Strecke',
  'Line number',
] as const;
