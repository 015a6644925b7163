import type { LaEntry } from '../dossier/document';
import { endsName, inRisingKm, stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { addDays, type Day, formatDay } from '../values/day';
import { Km } from '../values/km';
import { type Direction, Stretch } from '../values/stretch';
import { compareText } from '../values/text';
import type { LaVersion } from './la-versions';

export const LA_COLUMNS = [
  'Lfd. Nr.',
  'In Betriebsstelle oder zwischen den Betriebsstellen',
  'Ortsangabe',
  'Geschwindigkeit Besonderheiten',
  'Uhrzeit oder betroffene Züge',
  'In Kraft ab',
  'Außer Kraft ab',
  'Gründe und sonstige Angaben',
];

/** An entry in the La's eight columns. */
export interface LaRow {
  version: LaVersion;
  entry: LaEntry;
  key: string;
  number: string;
  places: string;
  km: string;
  what: string;
  appliesTo: string;
  from: string;
  to: string;
  reasons: string;
}

export interface LaPart {
  line: string;
  direction: Direction;
  /** `74 b Rosenheim – Holzkirchen` */
  heading: string;
  rows: LaRow[];
}

const RADIO_GAP = 'ZF GSM-R nicht verfügbar';

const lines = (...parts: (string | number | false | undefined)[]): string => parts.filter(Boolean).join('\n');
const asTravelled = <T>(rising: [T, T], direction: Direction): [T, T] =>
  direction === 'a' ? rising : [rising[1], rising[0]];

function placesOf({ line, between, place, direction }: LaEntry, network: Network): string {
  if (!between) return place === undefined ? '' : network.placeName(place);
  const isLocated = between.every((code) => network.kmOf(code, line));
  return endsName(network, isLocated ? asTravelled(inRisingKm(network, line, between), direction) : between);
}

function kmOf({ fromKm, toKm, length, direction }: LaEntry): string {
  const stretch = fromKm && toKm && Stretch.between(fromKm, toKm);
  const ends = stretch && asTravelled([stretch.from, stretch.to], direction).map((km) => km.toShortString());
  return lines(ends && ends.join(' – '), length && `${length} m`);
}

/** Where an entry is worded anew within the days shown, each wording says when it holds. */
function wordingNote({ validFrom, validTo, life }: LaVersion): string {
  const from = validFrom && validFrom !== life.validFrom ? ` ab ${formatDay(validFrom)}` : '';
  const until = validTo && validTo !== life.validTo ? ` bis ${formatDay(addDays(validTo, -1))}` : '';
  return from || until ? `Diese Fassung gilt${from}${until}.` : '';
}

export function laRow(version: LaVersion, network: Network, isOneOfSeveral = false): LaRow {
  const { key, content: entry } = version.document;
  const shown = (day: Day | undefined) => (day ? formatDay(day) : '');
  return {
    version,
    entry,
    key,
    number: String(entry.number),
    places: placesOf(entry, network),
    km: kmOf(entry),
    what: lines(entry.speed, entry.peculiarity ?? (entry.kind === 'radio-gap' && RADIO_GAP)),
    appliesTo: lines(entry.appliesTo, isOneOfSeveral && wordingNote(version)),
    from: shown(version.life.validFrom),
    to: shown(version.life.validTo),
    reasons: entry.note ?? '',
  };
}

/** A line is named in the order of rising km, so direction b reads its name backwards. */
function headingOf(number: string, direction: Direction, network: Network): string {
  const { laNumber, name = '' } = network.content('line', number) ?? {};
  const ends = name.split(/ [-–] /);
  const route = (direction === 'a' ? ends : ends.reverse()).join(' – ');
  return [laNumber ?? number, direction, route, laNumber && `(Strecke ${number})`].filter(Boolean).join(' ');
}

/** As a train meets them. Entries whose km are unknown come last. */
function inOrderOfTravel(versions: readonly LaVersion[], direction: Direction, network: Network): LaVersion[] {
  const sign = direction === 'a' ? 1 : -1;
  return versions
    .map((version) => {
      const stretch = stretchOf(network, version.document.content);
      return {
        version,
        start: direction === 'a' ? stretch?.from : stretch?.to,
        number: version.document.content.number,
      };
    })
    .sort(
      (a, b) =>
        (a.start && b.start ? sign * Km.compare(a.start, b.start) : Number(!a.start) - Number(!b.start)) ||
        a.number - b.number,
    )
    .map(({ version }) => version);
}

/** Both directions of each line that has an entry, and of the lines named besides. */
export function laParts(versions: readonly LaVersion[], network: Network, alsoLines: readonly string[] = []): LaPart[] {
  const byLine = new Map<string, LaVersion[]>(alsoLines.map((line) => [line, []]));
  const wordings = new Map<string, number>();
  for (const version of versions) {
    const { key, content } = version.document;
    byLine.set(content.line, [...(byLine.get(content.line) ?? []), version]);
    wordings.set(key, (wordings.get(key) ?? 0) + 1);
  }
  const numberOf = (line: string) => network.content('line', line)?.laNumber ?? line;
  return [...byLine]
    .sort(([a], [b]) => compareText(numberOf(a), numberOf(b)) || compareText(a, b))
    .flatMap(([line, ofLine]) =>
      (['a', 'b'] as const).map((direction) => {
        const own = ofLine.filter(({ document }) => document.content.direction === direction);
        const rows = inOrderOfTravel(own, direction, network).map((version) =>
          laRow(version, network, wordings.get(version.document.key) !== 1),
        );
        return { line, direction, heading: headingOf(line, direction, network), rows };
      }),
    );
}
