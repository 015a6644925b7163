import { DIRECTIONS, LA_KINDS } from '../../dossier/documents/vocabulary';
import { choice } from '../../dossier/shapes/leaves';
import { parsePlaceCode } from '../../values/codes';
import { formatDay, type Period } from '../../values/day';
import { REQUIRED } from '../../values/fault';
import { Km } from '../../values/km';
import { notA } from '../../values/phrase';
import { type Direction, Stretch } from '../../values/stretch';
import { parseInteger, parseText } from '../../values/text';
import type { Row } from '../table/row';
import { endMoment, kmOf, LINE_NAMES, lineNumber, moment, PERIOD_COLUMNS, periodOf, stretch, ungrouped } from './cells';
import { tableKind } from './table-kind';

/** A La entry as its file gives it, before its line and places are looked up. */
export interface LaRow extends Period {
  number?: number;
  line?: string;
  /** From a heading, where it may be the La's own number of the line, or the line's. */
  laNumber?: string;
  direction: Direction;
  /** As written: `Feldkirch.Awanst - Bruckmühl`. */
  placeNames?: string;
  between?: [string, string];
  place?: string;
  fromKm?: string;
  toKm?: string;
  length?: number;
  kind: keyof typeof LA_KINDS;
  speed?: number;
  peculiarity?: string;
  appliesTo?: string;
  note?: string;
}

export interface GapRow extends Period {
  line: string;
  fromKm: string;
  toKm: string;
  note?: string;
}

/** Each row becomes part of a draft that someone has to read. */
const ROW_LIMIT = 10_000;

const STRETCH_COLUMNS = {
  stretch: ['Ortsangabe', 'km', 'Kilometer', 'km-Bereich', 'km von - bis', 'von km - bis km', 'Lage'],
  fromKm: ['Von km', 'km von', 'km_von_l', 'von_km_l', 'km Anfang', 'Anfang km', 'Beginn km', 'Ab km', 'Von'],
  toKm: ['Bis km', 'km bis', 'km_bis_l', 'bis_km_l', 'km Ende', 'Ende km', 'Bis'],
  integerFromKm: ['km_von_i', 'von_km_i'],
  integerToKm: ['km_bis_i', 'bis_km_i'],
} as const;

const NOTE = ['Bemerkung', 'Bemerkungen', 'Anmerkung', 'Hinweis', 'Grund', 'Gründe', 'Kommentar', 'Notiz'] as const;

function stretchOf(row: Row<keyof typeof STRETCH_COLUMNS>): ReturnType<typeof stretch> | undefined {
  const [fromKm, toKm] = [kmOf(row, 'fromKm', 'integerFromKm'), kmOf(row, 'toKm', 'integerToKm')];
  if (fromKm !== undefined && toKm !== undefined) return { fromKm, toKm };
  if (fromKm === undefined && toKm === undefined) return row.optional('stretch', stretch);
  throw fromKm === undefined
    ? row.fault(REQUIRED, 'fromKm', 'integerFromKm')
    : row.fault(REQUIRED, 'toKm', 'integerToKm');
}

const LA_HEADING = /^(?:La[- ]?)?(?:Strecke:? ?)?(\d{1,6})\s*([ab])(?![\p{L}\d])/iu;
const NO_RADIO =
  /(?:GSM-?R|Zugfunk|\bZF\b).*(?:nicht|kein)|kein.*(?:GSM-?R|funk)|Funk(?:loch|lücke|versorgungslücke|schatten)/i;
const USUAL_NO_RADIO = /^(?:ZF )?GSM-?R nicht verf\S{1,2}gbar$/i;

/** The La's fourth column holds a speed, a peculiarity, or one above the other. */
function restriction(input: string): Pick<LaRow, 'speed' | 'peculiarity'> {
  const text = parseText(input).replace(/(?<=GSM)[\u2010-\u2015]/, '-');
  const [, speed, rest] = /^(?:v ?= ?)?([+-]?\d+(?:[.,]\d+)?) ?(?:km\/h|kmh)?(?:[,;]? (.*))?$/i.exec(text) ?? [];
  if (speed !== undefined && !/^(?:[\d/-]|(?:m|t|km|%|‰)(?: |$))/.test(rest ?? '')) {
    return { speed: parseInteger(speed, 1, 500), peculiarity: rest };
  }
  // `3O`, `70/50` and `max. 70 km/h` would otherwise pass as a remark, and the restriction would be lost.
  if (/^\d\S*$|^\d+ ?[ /-] ?\d|\d ?km\/h|^#/i.test(text)) {
    throw notA(input, { en: 'one speed', de: 'keine eindeutige Geschwindigkeit' }, '70');
  }
  return { peculiarity: text };
}

const names = (input: string): string => parseText(input, 200).replace(/[\u2010-\u2015−]/g, '-');

function codes(input: string): Pick<LaRow, 'between' | 'place'> {
  const [one = '', other, ...more] = input.split(/[-–,]/).map(parsePlaceCode);
  if (more.length > 0 || one === other) throw notA(input, { en: 'one place or two', de: 'kein Ort' }, 'FNIZ - FWTH');
  return other === undefined ? { place: one } : { between: [one, other] };
}

const LA_COLUMNS = {
  number: ['Lfd. Nr.', 'Nr.', 'Nummer', 'Laufende Nummer'],
  line: LINE_NAMES,
  laNumber: ['La-Strecke', 'La-Streckennummer'],
  direction: ['Richtung', 'Fahrtrichtung'],
  placeNames: [
    'In Betriebsstelle oder zwischen den Betriebsstellen',
    'Betriebsstelle(n)',
    'Betriebsstelle',
    'In oder zwischen Betriebsstellen',
    'Zwischen',
    'Abschnitt',
    'Ort',
  ],
  codes: ['Ril 100', 'Kürzel', 'Between'],
  ...STRETCH_COLUMNS,
  length: ['Länge in m', 'Länge'],
  kind: ['Art'],
  speed: [
    'Geschwindigkeit Besonderheiten',
    'Geschwindigkeit und Besonderheiten',
    'Geschwindigkeit',
    'Geschw.',
    'km/h',
    'V',
  ],
  peculiarity: ['Besonderheiten', 'Besonderheit'],
  appliesTo: ['Uhrzeit oder betroffene Züge', 'Betroffene Züge', 'Uhrzeit', 'Gilt für'],
  ...PERIOD_COLUMNS,
  note: ['Gründe und sonstige Angaben', 'Sonstige Angaben', ...NOTE],
} as const;

type LaCells = Row<keyof typeof LA_COLUMNS>;

const laKind = choice('Art', LA_KINDS).parse;
const direction = choice('Richtung', DIRECTIONS).parse;

function courseOf(row: LaCells): Pick<LaRow, 'line' | 'laNumber' | 'direction'> {
  // A column may hold what a heading would: `74 a`.
  const heading = [row.text('line'), row.text('laNumber'), row.heading ?? ''].find((text) => LA_HEADING.test(text));
  const [, headed, letter] = LA_HEADING.exec(heading ?? '') ?? [];
  const numberIn = (field: 'line' | 'laNumber') =>
    row.text(field) === heading ? undefined : row.optional(field, lineNumber);
  const line = numberIn('line');
  const laNumber = line === undefined ? (numberIn('laNumber') ?? headed) : undefined;
  const way = row.optional('direction', direction) ?? (letter && direction(letter));
  if ((line ?? laNumber) !== undefined && way) return { line, laNumber, direction: way };
  const phrase = {
    en: 'Line or direction is missing. Put a heading such as "74 a" above the row, or add the columns Strecke and Richtung.',
    de: 'Strecke oder Richtung fehlt: Über die Zeile gehört eine Überschrift wie „74 a“, oder es braucht die Spalten Strecke und Richtung.',
  };
  throw row.fault(
    phrase,
    ...((line ?? laNumber) === undefined ? (['line', 'number'] as const) : (['direction'] as const)),
  );
}

function substanceOf(row: LaCells): Pick<LaRow, 'kind' | 'speed' | 'peculiarity'> {
  const stated = row.optional('kind', laKind);
  const { speed, peculiarity: beside } = row.optional('speed', restriction) ?? {};
  const text = [beside, row.optional('peculiarity', parseText)].filter(Boolean).join(' ');
  const kind = stated ?? (speed !== undefined ? 'speed' : NO_RADIO.test(text) ? 'radio-gap' : 'other');
  if (kind === 'speed' && speed === undefined) throw row.fault(REQUIRED, 'speed');
  const isImplied = stated === undefined && kind === 'radio-gap' && USUAL_NO_RADIO.test(text);
  return { kind, speed, peculiarity: text === '' || isImplied ? undefined : text };
}

/** Bebu counts in days, so an hour of beginning or end goes where the La has its times. */
function appliesToOf(row: LaCells): string | undefined {
  const ends = {
    ab: row.optional('validFrom', moment),
    bis: row.optional('validTo', endMoment) ?? row.optional('lastDay', endMoment),
  };
  const hours = Object.entries(ends).map(([word, at]) => at?.time && `${word} ${formatDay(at.day)} ${at.time} Uhr`);
  const withHours = (input: string) => parseText([input, ...hours].filter(Boolean).join(', '));
  return row.optional('appliesTo', withHours) ?? (withHours('') || undefined);
}

export const LA = tableKind({
  columns: LA_COLUMNS,
  required: [
    ['stretch', 'fromKm', 'integerFromKm'],
    ['speed', 'peculiarity', 'kind'],
  ],
  notesUnreadColumns: true,
  heading: LA_HEADING,
  continues: (row, above) =>
    above.text('number') !== '' &&
    (['number', 'validFrom', 'fromKm', 'line'] as const).every((field) => row.text(field) === '') &&
    /^(?:\d+ ?m)?$/.test(row.text('stretch')) &&
    !/^\d/.test(row.text('speed')),
  read: (row): LaRow => {
    const course = courseOf(row);
    const where = { placeNames: row.optional('placeNames', names), ...row.optional('codes', codes) };
    const { fromKm, toKm, length } = stretchOf(row) ?? {};
    if (fromKm === undefined && Object.values(where).every((given) => given === undefined)) {
      throw row.fault(REQUIRED, 'stretch', 'fromKm');
    }
    return {
      number: row.optional('number', (input) => parseInteger(ungrouped(input.replace(/\.$/, '')), 0, 999_999_999)),
      ...course,
      ...where,
      fromKm,
      toKm,
      length:
        row.optional('length', (input) => parseInteger(ungrouped(input.replace(/\s*m$/, '')), 0, 999_999)) ?? length,
      ...substanceOf(row),
      appliesTo: appliesToOf(row),
      ...periodOf(row),
      note: row.optional('note', (input) => parseText(input, 2000)),
    };
  },
  substance: ({ number, ...rest }) => rest,
  rowLimit: ROW_LIMIT,
});

const LINE_HEADING = /^(?:VzG-)?Strecke:? ?(\d{1,6})(?![\d.,])/i;

export const RADIO_GAPS = tableKind({
  columns: { line: LINE_NAMES, ...STRETCH_COLUMNS, ...PERIOD_COLUMNS, note: [...NOTE, 'Bezeichnung', 'Beschreibung'] },
  required: [
    ['fromKm', 'integerFromKm', 'stretch'],
    ['toKm', 'integerToKm', 'stretch'],
  ],
  foreign: [
    'Geschwindigkeit Besonderheiten',
    'Geschwindigkeit',
    'Technische Sicherung',
    'RL100-Code',
    'Streckenkurzname',
  ],
  notesUnreadColumns: true,
  heading: LINE_HEADING,
  read: (row): GapRow => {
    const line = row.optional('line', lineNumber) ?? LINE_HEADING.exec(row.heading ?? '')?.[1];
    if (line === undefined) throw row.fault(REQUIRED, 'line');
    const ends = stretchOf(row);
    if (!ends) throw row.fault(REQUIRED, 'fromKm', 'stretch', 'integerFromKm');
    const { from, to } = Stretch.between(Km.parse(ends.fromKm), Km.parse(ends.toKm));
    return { line, fromKm: String(from), toKm: String(to), ...periodOf(row), note: row.optional('note', parseText) };
  },
  rowLimit: ROW_LIMIT,
});
