import { signalIdentity } from '../values/codes';
import { Km } from '../values/km';
import { Stretch } from '../values/stretch';
import type { Book, Place } from './document';
import type { Whereabouts } from './documents/common-fields';
import type { BlockSection, Signal } from './documents/equipment';
import type { Network } from './network';

// Where things lie. Each answer is undefined where the documents do not tell.

const STATION_REACH_METRES = 1000;

type Ends = readonly [string, string];

/** The register gives some places several kinds at once, such as `Hp Awanst`. */
export const isOfKind = (place: Place | undefined, ...kinds: string[]): boolean =>
  place?.kind?.split(' ').some((kind) => kinds.includes(kind)) ?? false;

/** The two places in rising km, or by code where their km are unknown. */
export function inRisingKm(network: Network, line: string | undefined, [one, other]: Ends): [string, string] {
  const [a, b] = [network.kmOf(one, line), network.kmOf(other, line)];
  const isReversed = a && b && !a.equals(b) ? b.isBefore(a) : other < one;
  return isReversed ? [other, one] : [one, other];
}

export const sameEnds = (a: Ends, b: Ends): boolean =>
  (a[0] === b[0] && a[1] === b[1]) || (a[0] === b[1] && a[1] === b[0]);

/** `Bad Aibling – Kolbermoor` */
export const endsName = (network: Network, ends: Ends): string =>
  ends.map((code) => network.placeName(code)).join(' – ');

/** From place km to place km. */
export function stretchBetween(network: Network, line: string | undefined, [one, other]: Ends): Stretch | undefined {
  const [a, b] = [network.kmOf(one, line), network.kmOf(other, line)];
  return a && b && Stretch.between(a, b);
}

/** A station reaches from entry signal to entry signal where both km are known, else 1 km to each side. */
export function stationStretch(network: Network, code: string, line: string): Stretch | undefined {
  const entries = network
    .naming('book', 'place', code)
    .flatMap((book) => book.content.signals ?? [])
    .filter((signal) => signal.kind === 'Esig' && signal.place === code && (signal.line ?? line) === line)
    .flatMap(({ km, direction }) => (km === undefined ? [] : [{ km: Km.parse(km), direction }]));
  if (entries.some(({ direction }) => direction === 'a') && entries.some(({ direction }) => direction === 'b')) {
    return Stretch.spanning(entries.map(({ km }) => km));
  }
  const middle = network.kmOf(code, line)?.metres;
  if (middle === undefined) return undefined;
  return Stretch.between(Km.fromMetres(middle - STATION_REACH_METRES), Km.fromMetres(middle + STATION_REACH_METRES));
}

/** Km count before `between`, and that before `place`. A place that is no station is a point on the open line. */
export function stretchOf(network: Network, { line, between, place, fromKm, toKm }: Whereabouts): Stretch | undefined {
  if (fromKm !== undefined && toKm !== undefined) return Stretch.between(fromKm, toKm);
  if (between) return stretchBetween(network, line, between);
  if (place === undefined || line === undefined) return undefined;
  if (isOfKind(network.content('place', place), 'Bf')) return stationStretch(network, place, line);
  const km = network.kmOf(place, line);
  return km && Stretch.between(km, km);
}

/** The places of a line that have a km on it, in rising km. */
export function placesAlong(network: Network, line: string): { place: Place; km: Km }[] {
  return network
    .naming('place', 'line', line)
    .flatMap(({ key, content: place }) => {
      const km = network.kmOf(key, line);
      return km ? [{ place, km }] : [];
    })
    .sort((a, b) => Km.compare(a.km, b.km));
}

/** The section of a block signal: the one it names, or with neither `between` nor `place` the one its km lies in. */
export function sectionOfSignal<T extends Pick<BlockSection, 'line' | 'between'>>(
  network: Network,
  sections: readonly T[],
  { line, between, place, km }: Signal,
): T | undefined {
  const onLine = sections.filter((section) => (line ?? section.line) === section.line);
  if (between) return onLine.find((section) => sameEnds(section.between, between));
  if (place !== undefined || km === undefined) return undefined;
  return onLine.find((section) => stretchOf(network, section)?.contains(Km.parse(km)));
}

/** `MKMR/P 202` for a station's signal, the name alone for a block signal. */
export const signalReference = ({ name, place }: Pick<Signal, 'name' | 'place'>): string =>
  place === undefined ? name : `${place}/${name}`;

export const signalsReferredTo = (signals: readonly Signal[], reference: string): Signal[] =>
  signals.filter((signal) => signalIdentity(signalReference(signal)) === signalIdentity(reference));

/** The lines that a book describes, or failing that those on which its places lie. */
export function linesOfBook(network: Network, book: Book): string[] {
  const items = [book.blockSections, book.signals, book.crossings, book.radioGaps].flatMap<Whereabouts>(
    (of) => of ?? [],
  );
  const described = items.flatMap(({ line }) => line ?? []);
  const ofPlaces = (book.places ?? []).flatMap((code) => network.linesAt(code));
  return [...new Set(described.length > 0 ? described : ofPlaces)];
}

/** The part of a line that a book answers for: its sections and its places. */
export function bookStretch(network: Network, book: Book, line: string): Stretch | undefined {
  const parts = [
    ...(book.blockSections ?? []).filter((section) => section.line === line),
    ...(book.places ?? []).map((place) => ({ line, place })),
  ].flatMap((part) => stretchOf(network, part) ?? []);
  return Stretch.spanning(parts.flatMap(({ from, to }) => [from, to]));
}
