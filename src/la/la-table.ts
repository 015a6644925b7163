import type { LaEntry } from '../dossier/document';
import { endsName, inRisingKm, isOfKind, placesAlong, stationStretch, stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { addDays, type Day, formatDay } from '../values/day';
import { Km } from '../values/km';
import { groupBy } from '../values/lists';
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

/** Column 2 of an entry that gives only its km. Bebu's own reading: a Haltepunkt bounds no stretch. */
function placesAround(stretch: Stretch, { line, direction }: LaEntry, network: Network): string {
  const bounds = placesAlong(network, line).filter(({ place }) => place.kind !== 'Hp');
  const station = bounds.find(
    ({ place }) => isOfKind(place, 'Bf') && stationStretch(network, place.code, line)?.covers(stretch),
  );
  if (station) return network.placeName(station.place.code);
  const rising = [
    bounds.findLast(({ km }) => !stretch.from.isBefore(km)),
    bounds.find(({ km }) => !km.isBefore(stretch.to)),
  ];
  const [behind, ahead] = (direction === 'a' ? rising : rising.reverse()).map(
    (one) => one && network.placeName(one.place.code),
  );
  if (behind && ahead) return behind === ahead ? behind : `${behind} – ${ahead}`;
  return behind ? `hinter ${behind}` : ahead ? `vor ${ahead}` : '';
}

function placesOf(entry: LaEntry, network: Network): string {
  const { line, between, place, direction, fromKm, toKm } = entry;
  if (!between && place !== undefined) return network.placeName(place);
  if (!between) return fromKm && toKm ? placesAround(Stretch.between(fromKm, toKm), entry, network) : '';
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

function laRow(version: LaVersion, network: Network, isOneOfSeveral = false): LaRow {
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
  const byLine = new Map<string, LaVersion[]>([
    ...alsoLines.map((line): [string, LaVersion[]] => [line, []]),
    ...groupBy(versions, ({ document }) => document.content.line),
  ]);
  const wordings = groupBy(versions, ({ document }) => document.key);
  const numberOf = (line: string) => network.content('line', line)?.laNumber ?? line;
  return [...byLine]
    .sort(([a], [b]) => compareText(numberOf(a), numberOf(b)) || compareText(a, b))
    .flatMap(([line, ofLine]) =>
      (['a', 'b'] as const).map((direction) => {
        const own = ofLine.filter(({ document }) => document.content.direction === direction);
        const rows = inOrderOfTravel(own, direction, network).map((version) =>
          laRow(version, network, wordings.get(version.document.key)?.length !== 1),
        );
        return { line, direction, heading: headingOf(line, direction, network), rows };
      }),
    );
}
