import { CROSSING_PROTECTION } from '../../dossier/documents/vocabulary';
import { parsePlaceCode } from '../../values/codes';
import type { Period } from '../../values/day';
import { parseText } from '../../values/text';
import {
  kmOf,
  LINE_NAMES,
  lineNumber,
  PERIOD_COLUMNS,
  periodOf,
  placeKind,
  remembering,
  requiredKm,
  track,
} from './cells';
import { tableKind } from './table-kind';

export interface RegisteredCode extends Period {
  code: string;
  name: string;
  shortName?: string;
  kind?: string;
  /** `a.B.`, `Planung`; absent for a place in service. */
  state?: string;
}

export interface RegisteredPlace {
  code: string;
  name: string;
  kind?: string;
  line: string;
  track?: string;
  km: string;
}

export interface RegisteredLine {
  number: string;
  name?: string;
  shortName?: string;
  track?: string;
  fromKm?: string;
  toKm?: string;
}

export interface RegisteredCrossing {
  line: string;
  track?: string;
  km: string;
  name?: string;
  protection?: string;
  road?: string;
  latitude?: number;
  longitude?: number;
}

const CODE = [
  'RL100-Code',
  'Ril 100',
  'Ril100-Code',
  'Ril-100-Kürzel',
  'RL100',
  'DS100',
  'Kürzel',
  'Abk',
  'Abkürzung',
] as const;
const PLACE_NAME = [
  'Name',
  'RL100-Langname',
  'Langname',
  'Bezeichnung',
  'Betriebsstellenname',
  'Betriebsstelle',
] as const;
const PLACE_KIND = [
  'Art',
  'Typ Lang',
  'Typ',
  'STELLE_ART',
  'Betriebsstellenart',
  'Art der Betriebsstelle',
  'Typ Kurz',
  'Type',
] as const;
const TRACK = ['Richtung', 'RIKZ', 'Richtungskennzeichen'] as const;
const POSITION = {
  km: ['km', 'KM_L', 'Kilometer', 'Streckenkilometer', 'Strecken-km', 'Kilometrierung', 'Lage', 'km_von_l', 'km von'],
  integerKm: ['KM_I', 'km_von_i'],
} as const;

const state = remembering((input) => (/^(in )?betrieb\.?$/i.test(input) ? undefined : parseText(input, 80)));

export const RIL100 = tableKind({
  columns: {
    code: CODE,
    name: PLACE_NAME,
    shortName: ['Kurzname', 'RL100-Kurzname', 'Kurzbezeichnung'],
    kind: PLACE_KIND,
    state: ['Betriebszustand', 'Betr-Zust', 'Zustand', 'Status'],
    ...PERIOD_COLUMNS,
  },
  required: [['code'], ['name']],
  foreign: ['KM_L', 'KM_I'],
  read: (row): RegisteredCode => ({
    code: row.required('code', parsePlaceCode),
    name: row.required('name', parseText),
    shortName: row.optional('shortName', parseText),
    kind: row.optional('kind', placeKind),
    state: row.optional('state', state),
    ...periodOf(row),
  }),
  identity: ['code', 'validFrom'],
});

export const PLACES = tableKind({
  columns: { code: CODE, name: PLACE_NAME, kind: PLACE_KIND, line: LINE_NAMES, track: TRACK, ...POSITION },
  required: [['code'], ['name'], ['line'], ['km', 'integerKm']],
  read: (row): RegisteredPlace => ({
    code: row.required('code', parsePlaceCode),
    name: row.required('name', parseText),
    kind: row.optional('kind', placeKind),
    line: row.required('line', lineNumber),
    track: row.optional('track', track),
    km: requiredKm(row, 'km', 'integerKm'),
  }),
  identity: ['code', 'line', 'track'],
});

export const LINES = tableKind({
  columns: {
    number: [...LINE_NAMES, 'Nummer', 'Nr.', 'Line'],
    name: ['Streckenname', 'STRNAME', 'Name', 'Bezeichnung', 'Streckenbezeichnung'],
    shortName: ['Kurzname', 'STRKURZN', 'Streckenkurzname', 'Kurzbezeichnung'],
    track: TRACK,
    fromKm: ['Von km', 'KMANF_V', 'km_von_l', 'von_km_l', 'km von', 'km Anfang', 'Anfangs-km', 'Von'],
    toKm: ['Bis km', 'KMEND_V', 'km_bis_l', 'bis_km_l', 'km bis', 'km Ende', 'End-km', 'Bis'],
    integerFromKm: ['KMANF_E', 'km_von_i', 'von_km_i'],
    integerToKm: ['KMEND_E', 'km_bis_i', 'bis_km_i'],
  },
  required: [['number'], ['name', 'shortName', 'fromKm', 'integerFromKm']],
  foreign: ['KM_L', 'KM_I', 'STELLE_ART', 'Technische Sicherung', 'Straßenart'],
  read: (row): RegisteredLine => ({
    number: row.required('number', lineNumber),
    name: row.optional('name', parseText),
    shortName: row.optional('shortName', parseText),
    track: row.optional('track', track),
    fromKm: kmOf(row, 'fromKm', 'integerFromKm'),
    toKm: kmOf(row, 'toKm', 'integerToKm'),
  }),
  // Today's files give a line in several parts.
  identity: ['number', 'track', 'fromKm'],
});

function protection(input: string): string {
  const text = parseText(input, 80);
  if (/^(nicht techn|keine?\b|ohne\b|ungesichert)/i.test(text)) return 'none';
  if (/schranke/i.test(text) && !/ohne/i.test(text)) return 'barriers';
  if (/lichtzeichen|blinklicht/i.test(text)) return 'lights';
  return Object.hasOwn(CROSSING_PROTECTION, text.toLowerCase()) ? text.toLowerCase() : text;
}

/** A position only tells two crossings at one km apart, so one that a spreadsheet has spoilt rejects no row. */
function degrees(input: string): number | undefined {
  const value = Number(input.replace(',', '.'));
  return Math.abs(value) <= 180 ? Number(value.toFixed(8)) : undefined;
}

export const CROSSINGS = tableKind({
  columns: {
    line: LINE_NAMES,
    track: TRACK,
    ...POSITION,
    name: ['Bezeichnung', 'Name', 'Bahnübergang', 'BÜ'],
    protection: ['Technische Sicherung', 'TECHN_SICHERUNG', 'Sicherungsart', 'Sicherung'],
    road: ['Straßenart', 'Wegart'],
    latitude: ['Breite', 'GEOGR_BREITE', 'Geographische Breite', 'Geografische Breite', 'Breitengrad', 'Lat'],
    longitude: ['Länge', 'GEOGR_LAENGE', 'Geographische Länge', 'Geografische Länge', 'Längengrad', 'Lon'],
  },
  required: [['line'], ['km', 'integerKm']],
  foreign: ['STELLE_ART', 'RL100-Code', 'Kürzel', 'Streckenkurzname'],
  read: (row): RegisteredCrossing => ({
    line: row.required('line', lineNumber),
    track: row.optional('track', track),
    km: requiredKm(row, 'km', 'integerKm'),
    name: row.optional('name', parseText),
    protection: row.optional('protection', protection),
    road: row.optional('road', parseText),
    latitude: row.optional('latitude', degrees),
    longitude: row.optional('longitude', degrees),
  }),
  // No identity: a road and the footpath beside it share one km.
});
