import { bookStretch, endsName, stationStretch, stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { Km } from '../../values/km';
import { type Direction, Stretch } from '../../values/stretch';
import type { Fields } from '../content/instruction';
import { booksAround, type Desk } from './desk';
import { waysBetween } from './sections';
import { type Note, unchecked, warning } from './verdict';

// A restrictive order against the documents. Nothing here refuses one.

/** The section or station that an instruction names. */
export interface Site {
  line: string;
  stretch: Stretch;
  direction?: Direction;
}

const kmsOf = ({ km, fromKm, toKm, crossings = [] }: Fields): [string, Km][] =>
  [['km', km], ['fromKm', fromKm], ['toKm', toKm], ...crossings.map((one) => ['crossings', one])].flatMap(
    ([field = '', value]) => (value === undefined ? [] : [[field, Km.parse(value)] as [string, Km]]),
  );

/** Where the places share several lines, the one that the km fit. */
export function siteOf(network: Network, fields: Fields): Site | undefined {
  const { from, to, place } = fields;
  const inStation = (code: string): Site[] =>
    network.linesAt(code).flatMap((line) => {
      const stretch = stationStretch(network, code, line);
      return stretch ? [{ line, stretch }] : [];
    });
  const between = from !== undefined && to !== undefined ? waysBetween(network, from, to) : undefined;
  const sites = between ?? (place === undefined ? [] : inStation(place));
  return sites.find(({ stretch }) => kmsOf(fields).every(([, km]) => stretch.contains(km))) ?? sites[0];
}

/** The part of its site that an instruction holds for. */
export const extentOf = (site: Site, fields: Fields): Stretch =>
  (fields.fromSignal ?? fields.toSignal)
    ? site.stretch
    : (Stretch.spanning(kmsOf(fields).map(([, km]) => km)) ?? site.stretch);

function outside(desk: Desk, site: Site, fields: Fields): Note[] {
  const { network } = desk;
  const { from = '', to = '', place } = fields;
  const name = place === undefined ? endsName(network, [from, to]) : network.placeName(place);
  const listedHere = booksAround(desk)
    .flatMap((book) => book.crossings ?? [])
    .filter((crossing) => place !== undefined && crossing.place === place);
  return kmsOf(fields)
    .filter(([, km]) => !site.stretch.contains(km) && !listedHere.some((crossing) => crossing.km === String(km)))
    .map(([field, km]) =>
      warning('km-outside-section', field, {
        en: `km ${String(km)} lies outside ${name} (km ${String(site.stretch.from)} to ${String(site.stretch.to)}).`,
        de: `km ${String(km)} liegt außerhalb von ${name} (${String(site.stretch)}).`,
      }),
    );
}

function againstDirection(network: Network, { direction }: Site, fields: Fields): Note[] {
  const { from = '', to = '', fromKm, toKm, crossings } = fields;
  const kms = (crossings ?? [fromKm, toKm]).flatMap((km) => (km === undefined ? [] : Km.parse(km)));
  const isAgainst = kms.some((km, index) => {
    const next = kms[index + 1];
    return next && (direction === 'a' ? next.isBefore(km) : km.isBefore(next));
  });
  if (direction === undefined || !isAgainst) return [];
  const [start, end] = [network.placeName(from), network.placeName(to)];
  return [
    warning('km-against-direction', crossings ? 'crossings' : 'fromKm', {
      en: `From ${start} to ${end} the km ${direction === 'a' ? 'rise' : 'fall'}, but the order gives them the other way.`,
      de: `Von ${start} nach ${end} ${direction === 'a' ? 'steigen' : 'fallen'} die km. Der Befehl nennt sie gegen die Fahrtrichtung.`,
    }),
  ];
}

function missingCrossings(desk: Desk, { line, stretch }: Site, { crossings = [] }: Fields): Note[] {
  const books = booksAround(desk).filter((book) => book.crossings?.some((crossing) => crossing.line === line));
  const listed = books.flatMap((book) => book.crossings ?? []).filter((crossing) => crossing.line === line);
  // Stored km have one spelling.
  const missing = crossings.filter((km) => !listed.some((crossing) => crossing.km === km));
  return missing.map(Km.parse).map((km) => {
    const isDescribed = books.some((book) => {
      const reach = bookStretch(desk.network, book, line);
      return !reach || reach.contains(km) || (!stretch.contains(km) && reach.overlaps(stretch));
    });
    if (!isDescribed) {
      return unchecked('crossings', {
        en: `No book lists the level crossings around km ${String(km)}.`,
        de: `Kein Buch führt die Bahnübergänge bei km ${String(km)}.`,
      });
    }
    const away = (one: Km) => Math.abs(one.metres - km.metres);
    const nearest = String(
      listed.map((one) => Km.parse(one.km)).reduce((best, one) => (away(one) < away(best) ? one : best)),
    );
    return warning('no-such-crossing', 'crossings', {
      en: `The book has no level crossing at km ${String(km)}. The nearest is at km ${nearest}.`,
      de: `Im Buch steht kein Bahnübergang in km ${String(km)}. Der nächste liegt in km ${nearest}.`,
    });
  });
}

function aboveLa(network: Network, site: Site, fields: Fields): Note[] {
  const { speed } = fields;
  return network.naming('la', 'line', site.line).flatMap(({ content: entry }) => {
    if (speed === undefined || entry.speed === undefined || entry.speed >= speed) return [];
    const stretch = stretchOf(network, entry);
    if ((site.direction ?? entry.direction) !== entry.direction || !stretch?.overlaps(extentOf(site, fields)))
      return [];
    return warning('speed-above-la', 'speed', {
      en: `La entry ${entry.number} allows only ${entry.speed} km/h from km ${String(stretch.from)} to ${String(stretch.to)}.`,
      de: `Die La (Nr. ${entry.number}) lässt in ${String(stretch)} nur ${entry.speed} km/h zu.`,
    });
  });
}

export function restrictionNotes(desk: Desk, fields: Fields): Note[] {
  const { network } = desk;
  const site = siteOf(network, fields);
  if (site) {
    return [
      ...missingCrossings(desk, site, fields),
      ...outside(desk, site, fields),
      ...againstDirection(network, site, fields),
      ...aboveLa(network, site, fields),
    ];
  }
  if (fields.from === undefined && kmsOf(fields).length === 0) return [];
  return [
    unchecked(undefined, {
      en: 'The documents do not tell on which line and between which km this lies.',
      de: 'Aus den Unterlagen geht nicht hervor, auf welcher Strecke und zwischen welchen km das liegt.',
    }),
  ];
}
