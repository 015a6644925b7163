import type { Place } from '../../dossier/document';
import { isOfKind, placesAlong, sameEnds } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { remembered } from '../../dossier/remembered';
import type { Km } from '../../values/km';
import { type Direction, opposite, Stretch } from '../../values/stretch';

/** A section from station to station, in the direction of travel. */
export interface Leg {
  line: string;
  from: string;
  to: string;
}

/** A place code holds none of the separators. */
export const claimKey = ({ line, from, to }: Leg): string => `${line}:${from}>${to}`;

export function legOfClaim(key: string): Leg {
  const [line = '', from = '', to = ''] = key.split(/[:>]/);
  return { line, from, to };
}

export const reversed = ({ line, from, to }: Leg): Leg => ({ line, from: to, to: from });

/** The same from both ends. */
export const sectionKey = ({ line, from, to }: Leg): string => `${line}:${[from, to].sort().join('-')}`;

const blockSectionsOn = (network: Network, line: string) =>
  network
    .naming('book', 'line', line)
    .flatMap(({ content }) => content.blockSections ?? [])
    .filter((section) => section.line === line);

/** Where trains can cross. A Bahnhofsteil counts where it is all of its station that lies on this line. */
function isStation(network: Network, place: Place, line: string): boolean {
  if (isOfKind(place, 'Bf')) return true;
  if (place.kind !== undefined && !isOfKind(place, 'Bft')) return false;
  const neighbours = blockSectionsOn(network, line)
    .filter(({ between }) => between.includes(place.code))
    .flatMap(({ between }) => between.filter((end) => end !== place.code));
  if (place.kind !== undefined) return new Set(neighbours).size > 1;
  return neighbours.length > 0 || network.naming('workplace', 'place', place.code).length > 0;
}

interface Section extends Leg {
  stretch: Stretch;
}

/** In rising km. The outermost places of a line end a section whatever they are, as a junction does. */
export const sectionsAlong = remembered((network, line: string): Section[] => {
  const ends = placesAlong(network, line).filter(
    ({ place }, index, all) => index === 0 || index === all.length - 1 || isStation(network, place, line),
  );
  return ends.flatMap(({ place, km }, index) => {
    const next = ends[index + 1];
    return next ? [{ line, from: place.code, to: next.place.code, stretch: Stretch.between(km, next.km) }] : [];
  });
});

const heading = ({ line, from, to }: Leg, direction: Direction): Leg =>
  direction === 'a' ? { line, from, to } : { line, from: to, to: from };

/** The section that a train runs in when it goes on from this km. */
export function legFrom(network: Network, line: string, km: Km, direction: Direction): Leg | undefined {
  const section = sectionsAlong(network, line).find(
    ({ stretch }) => stretch.contains(km) && !km.equals(direction === 'a' ? stretch.to : stretch.from),
  );
  return section && heading(section, direction);
}

export function legsLeaving(network: Network, place: string): Leg[] {
  return network.linesAt(place).flatMap((line) => {
    const km = network.kmOf(place, line);
    return km ? (['a', 'b'] as const).flatMap((direction) => legFrom(network, line, km, direction) ?? []) : [];
  });
}

/** A way between two places on one line. */
export interface Way {
  line: string;
  stretch: Stretch;
  direction: Direction;
}

export function waysBetween(network: Network, from: string, to: string): Way[] {
  return network.linesAt(from).flatMap((line) => {
    const [start, end] = [network.kmOf(from, line), network.kmOf(to, line)];
    if (!start || !end || start.equals(end)) return [];
    return [{ line, stretch: Stretch.between(start, end), direction: start.isBefore(end) ? 'a' : 'b' }];
  });
}

export const legsAlong = (network: Network, { line, stretch, direction }: Way): Leg[] =>
  sectionsAlong(network, line)
    .filter((section) => section.stretch.overlaps(stretch))
    .map((section) => heading(section, direction));

/** Whether some book lists the section or a part of it, or a signal that leads into it. */
export function isDescribed(network: Network, leg: Leg): boolean {
  const [way] = waysBetween(network, leg.from, leg.to).filter(({ line }) => line === leg.line);
  const exitsFrom = (code: string, direction: Direction) =>
    network
      .naming('book', 'place', code)
      .flatMap(({ content }) => content.signals ?? [])
      .some(
        (signal) =>
          signal.place === code &&
          signal.kind === 'Asig' &&
          signal.direction === direction &&
          (signal.line ?? leg.line) === leg.line,
      );
  if (way && (exitsFrom(leg.from, way.direction) || exitsFrom(leg.to, opposite(way.direction)))) return true;
  return blockSectionsOn(network, leg.line).some(
    ({ between }) =>
      sameEnds(between, [leg.from, leg.to]) ||
      waysBetween(network, ...between).some(({ line, stretch }) => line === leg.line && way?.stretch.overlaps(stretch)),
  );
}
