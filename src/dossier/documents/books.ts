import { notA } from '../../values/phrase';
import { parseText } from '../../values/text';
import { choice, day, flag, keyOf, leaf, prose, reference, text } from '../shapes/leaves';
import { group, list, optional, type ValueOf } from '../shapes/shape';
import { line, period, periodFaults, place, ruling, whereabouts, whereaboutsFaults } from './common-fields';
import { blockSection, equipment } from './equipment';
import { PERMISSION_KINDS } from './vocabulary';

export const ruleText = optional(
  prose('Text'),
  'Eine Leerzeile trennt Absätze; „-“, „1.“ oder „a)“ beginnt eine Liste.',
);

const rule = group(
  'Regel',
  { ...ruling, title: optional(text('Überschrift')), text: ruleText },
  { identity: ['key', 'title'] },
);

const radioGap = group(
  'Funkversorgungslücke',
  { line, ...whereabouts, note: optional(text('Bemerkung')) },
  { identity: ['line', 'between', 'place', 'fromKm'], rules: whereaboutsFaults },
);

const permission = group(
  'Zulassung',
  {
    kind: choice('Verfahren', PERMISSION_KINDS),
    line,
    ...whereabouts,
    wrongLine: optional(flag('Auch im Gegengleis')),
  },
  { identity: ['kind', 'line', 'between'], rules: whereaboutsFaults },
);

function parseAnnexNumber(input: string): number | string {
  const number = parseText(input, 20);
  return /^\d{1,9}(\.0)?$/.test(number) ? Number(number) : number;
}

function parseDigest(input: string): string {
  if (/^[0-9a-f]{64}$/.test(input)) return input;
  throw notA(input, { en: 'a SHA-256 digest', de: 'keine Prüfsumme' }, '64 hexadecimal digits');
}

/** The file itself is kept in the database, under its digest. */
export const attachment = group('Datei', {
  name: text('Dateiname'),
  sha256: leaf('Prüfsumme', 'text', parseDigest),
});

const annex = group(
  'Anlage',
  {
    number: leaf('Nummer', 'text', parseAnnexNumber),
    title: optional(text('Titel')),
    topic: ruling.topic,
    date: optional(day('Stand')),
    text: ruleText,
    attachment: optional(attachment),
    blockSections: list('Streckenblock laut Anlage', blockSection),
    parts: list(
      'Teile',
      group(
        'Teil',
        { key: ruling.key, topic: ruling.topic, title: optional(text('Titel')), text: ruleText },
        { identity: ['key', 'title'] },
      ),
    ),
  },
  { identity: ['number'] },
);

export const bookShape = group(
  'Betriebsstellenbuch',
  {
    code: keyOf('book', 'Kürzel'),
    title: optional(text('Titel')),
    issuer: optional(text('Herausgebende Stelle')),
    ...period,
    places: list('Betriebsstellen', place),
    keptAt: list('Ausgelegt bei', text('Stelle')),
    ...equipment,
    radioGaps: list('Funkversorgungslücken', radioGap),
    permissions: list('Zugelassene Verfahren', permission),
    rules: list('Regeln', rule),
    annexes: list('Anlagen', annex),
  },
  { rules: periodFaults },
);

export const plantShape = group(
  'Anlagenbestand',
  { book: reference('book', 'Betriebsstellenbuch'), ...period, ...equipment },
  { rules: periodFaults },
);

export const routeBookShape = group(
  'Angaben für das Streckenbuch',
  { line, ...period, passengerCrossings: equipment.passengerCrossings, rules: list('Regeln', rule) },
  { rules: periodFaults },
);

export type Rule = ValueOf<typeof rule>;
export type Annex = ValueOf<typeof annex>;
export type Permission = ValueOf<typeof permission>;
