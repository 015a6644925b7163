import { parsePlaceCode } from '../../values/codes';
import type { Period } from '../../values/day';
import type { Fault } from '../../values/fault';
import { Km } from '../../values/km';
import { notA } from '../../values/phrase';
import { parseText } from '../../values/text';
import { day, km, leaf, reference, text } from '../shapes/leaves';
import { list, optional, pair } from '../shapes/shape';

export const line = reference('line', 'Strecke');
export const place = reference('place', 'Betriebsstelle');
export const between = pair('Zwischen', place, {
  en: 'Expected exactly two places.',
  de: 'Hier gehören genau zwei Betriebsstellen hin.',
});

export const period = {
  validFrom: optional(day('Gültig ab')),
  validTo: optional(day('Außer Kraft ab'), 'Der erste Tag, an dem es nicht mehr gilt.'),
};

export const since = optional(day('Erstmals in Kraft ab'), 'Nur wenn das vor dem ersten Tag dieser Ausgabe war.');

/** A stretch, given by its km, by the places at its ends, or as one place. */
export const whereabouts = {
  between: optional(between),
  place: optional({ ...place, label: 'In Betriebsstelle' }),
  fromKm: optional(km('Von km')),
  toKm: optional(km('Bis km')),
};

export interface Whereabouts {
  line?: string;
  between?: readonly [string, string];
  place?: string;
  fromKm?: string;
  toKm?: string;
}

const TOKEN =
  /^(book|section|place|signal|crossing|rule|topic|ril|annex|instruction|notice|la|line|route-book|review): ?(.+)$/i;

function parseToken(input: string): string {
  const [, prefix, value] = TOKEN.exec(parseText(input, 120)) ?? [];
  if (prefix === undefined || value === undefined) {
    throw notA(input, { en: 'a token', de: 'kein Bezug' }, 'place:FWTH, section:FWTH-FWBG, crossing:21,566');
  }
  const kind = prefix.toLowerCase();
  if (kind === 'crossing') return `crossing:${Km.parse(value).toString()}`;
  if (kind === 'place' || kind === 'section') return `${kind}:${value.split(/[-–]/).map(parsePlaceCode).join('-')}`;
  return `${kind}:${value}`;
}

/** What a local rule and an instruction share. */
export const ruling = {
  key: optional(text('Zu Modul', 80), 'Modul, Abschnitt und Absatz, etwa 408.0251 5 (2).'),
  topic: optional(text('Thema', 80), 'Daran erkennen die Prüfungen, dass ein Thema geregelt ist.'),
  about: list('Gilt für', leaf('Bezug', 'token', parseToken), 'Ohne Angabe gilt es überall.'),
  assumes: list('Setzt voraus', text('Ausrüstung', 80), 'Ausrüstung der Signale, etwa pzb-500.'),
};

export function periodFaults({ validFrom, validTo }: Period): Fault[] {
  if (validFrom === undefined || validTo === undefined || validFrom <= validTo) return [];
  const phrase = {
    en: `It ends (${validTo}) before it begins (${validFrom}).`,
    de: 'Das Ende liegt vor dem Beginn.',
  };
  return [{ path: ['validTo'], phrase }];
}

export function betweenFaults({ between: ends }: Whereabouts): Fault[] {
  if (!ends || ends[0] !== ends[1]) return [];
  return [{ path: ['between'], phrase: { en: 'Both ends are the same place.', de: 'Beide Enden sind gleich.' } }];
}

export function whereaboutsFaults(where: Whereabouts): Fault[] {
  if ((where.fromKm === undefined) !== (where.toKm === undefined)) {
    const phrase = { en: 'Give both fromKm and toKm, or neither.', de: 'Zu einem km gehört auch der andere.' };
    return [{ path: [where.fromKm === undefined ? 'fromKm' : 'toKm'], phrase }];
  }
  if (where.fromKm === undefined && !where.between && where.place === undefined) {
    const phrase = {
      en: 'Say where it is: with between, place, or fromKm and toKm.',
      de: 'Der Ort fehlt: zwei Betriebsstellen, eine Betriebsstelle oder die km.',
    };
    return [{ path: ['between'], phrase }];
  }
  return betweenFaults(where);
}
