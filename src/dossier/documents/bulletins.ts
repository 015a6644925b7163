import { parseDeskCode, parseLineNumber } from '../../values/codes';
import type { Fault } from '../../values/fault';
import { attempt } from '../../values/phrase';
import { choice, day, integer, keyOf, km, prose, reference, text } from '../shapes/leaves';
import { group, list, optional, type ValueOf } from '../shapes/shape';
import { ruleText } from './books';
import { line, period, periodFaults, ruling, since, whereabouts, whereaboutsFaults } from './common-fields';
import { speed } from './infrastructure';
import { DIRECTIONS, LA_KINDS, REVIEW_SUBJECTS } from './vocabulary';

// Documents that come and go between a book's editions.

const book = reference('book', 'Betriebsstellenbuch');

export const noticeShape = group(
  'Betriebliche Mitteilung',
  {
    id: keyOf('notice', 'Nummer'),
    title: optional(text('Titel')),
    ...period,
    since,
    books: list('Bekanntzugeben in', book),
    text: optional(prose('Text')),
  },
  { rules: periodFaults },
);

export const instructionShape = group(
  'Auftrag',
  {
    book,
    number: { ...text('Nummer im Auftragsbuch', 20), hint: 'Etwa 08/2013.' },
    centralNumber: optional(integer('Nummer der herausgebenden Stelle', 1, 999_999_999)),
    ...period,
    since,
    passesOn: optional(reference('notice', 'Gibt Mitteilung bekannt')),
    announces: optional(integer('Weist hin auf Ausgabe', 1, 999_999)),
    ...ruling,
    title: optional(text('Betreff')),
    text: ruleText,
  },
  { rules: periodFaults },
);

const coverageGap = group(
  'Lücke',
  { fromKm: km('Von km'), toKm: km('Bis km'), ...period, note: optional(text('Bemerkung')) },
  { identity: ['fromKm', 'toKm'], rules: periodFaults },
);

export const radioCoverageShape = group(
  'Funkversorgung',
  { line, ...period, gaps: list('Funkversorgungslücken', coverageGap) },
  { rules: periodFaults },
);

const SPEED_MISSING: Fault = {
  path: ['speed'],
  phrase: { en: 'A speed restriction needs its speed.', de: 'Zu einer Langsamfahrstelle gehört die Geschwindigkeit.' },
};

export const laShape = group(
  'La-Eintrag',
  {
    number: integer('Lfd. Nr.', 0, 999_999_999),
    line,
    direction: choice('Richtung', DIRECTIONS),
    ...whereabouts,
    length: optional(integer('Länge in m', 0, 999_999)),
    kind: choice('Art', LA_KINDS),
    speed: optional(speed),
    peculiarity: optional(text('Besonderheit'), 'Steht in Spalte 4 der La.'),
    appliesTo: optional(text('Uhrzeit oder betroffene Züge')),
    ...period,
    since,
    note: optional(text('Gründe und sonstige Angaben', 2000)),
  },
  {
    rules: (entry) => [
      ...periodFaults(entry),
      ...whereaboutsFaults(entry),
      ...(entry.kind === 'speed' && entry.speed === undefined ? [SPEED_MISSING] : []),
    ],
  },
);

const WRONG_REVIEW_KEY: Fault = {
  path: ['key'],
  phrase: {
    en: "Expected a book's code, or for the La a line number.",
    de: 'Hier gehört das Kürzel eines Buchs hin, bei der La eine Streckennummer.',
  },
};

export const reviewShape = group(
  'Prüfung',
  {
    subject: choice('Gegenstand', REVIEW_SUBJECTS),
    key: { ...text('Buch oder Strecke', 20), parse: (input: string) => attempt(parseDeskCode, input) ?? input.trim() },
    on: day('Geprüft am'),
    by: optional(text('Geprüft durch')),
  },
  {
    rules: ({ subject, key }) =>
      attempt(subject === 'la' ? parseLineNumber : parseDeskCode, key) === undefined ? [WRONG_REVIEW_KEY] : [],
  },
);

export type CoverageGap = ValueOf<typeof coverageGap>;
export type ReviewDone = ValueOf<typeof reviewShape>;
