import type { Signal } from '../../dossier/documents/equipment';
import { inRisingKm, stretchBetween } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import type { Meaning } from '../../rulebook/forms/forms';
import { Km } from '../../values/km';
import type { Fields } from '../content/instruction';
import { type Desk, linesOfDesk, placesControlled } from './desk';
import { isDescribed, type Leg, legFrom, legsAlong, legsLeaving, reversed, type Way, waysBetween } from './sections';
import { lookUpSignal, plainKind } from './signals';

// Which sections an order lets its train run in.

/** Past these a train is in a station. */
const LEAD_INTO_STATION = ['Esig', 'Zsig', 'Sperrsig', 'Vsig'];
const LEAD_ONTO_LINE = ['Asig', 'Bksig', 'Sbk', 'Dksig'];

export interface Course {
  /** The order lets the train into all of these. */
  certain: Leg[];
  /** It lets the train into one of these, and does not say which. */
  possible: Leg[];
}

const NOWHERE: Course = { certain: [], possible: [] };

function legsPast(network: Network, signal: Signal): Course {
  const { place, between, direction } = signal;
  const lines = signal.line === undefined ? network.linesAt(place ?? between?.[0] ?? '') : [signal.line];
  const legs = lines.flatMap((line) => {
    const section = between && stretchBetween(network, line, between);
    const middle = section && Km.fromMetres((section.from.metres + section.to.metres) / 2);
    const own = signal.km === undefined ? undefined : Km.parse(signal.km);
    // An exit signal may stand on either side of its station's km.
    const km = (place === undefined ? undefined : network.kmOf(place, line)) ?? own ?? middle;
    return (direction ? [direction] : (['a', 'b'] as const)).flatMap((heading) => {
      const leg = km && legFrom(network, line, km, heading);
      if (leg || !between) return leg ?? [];
      const [from, to] = inRisingKm(network, line, between);
      return heading === 'a' ? { line, from, to } : { line, from: to, to: from };
    });
  });
  return direction && legs.length <= 1 ? { certain: legs, possible: [] } : { certain: [], possible: legs };
}

const leaving = (network: Network, places: readonly string[]): Course => ({
  certain: [],
  possible: places.flatMap((place) => legsLeaving(network, place)),
});

function courseFromSignal(desk: Desk, named: NonNullable<Fields['signal']>): Course | undefined {
  const { network, workplace } = desk;
  const kind = plainKind(named.kind);
  if (LEAD_INTO_STATION.includes(kind)) return NOWHERE;
  const courses = lookUpSignal(desk, named).found.map((signal) => legsPast(network, signal));
  if (courses.length > 1) return { certain: [], possible: courses.flatMap((one) => [...one.certain, ...one.possible]) };
  if (courses[0]) return courses[0].certain.length + courses[0].possible.length > 0 ? courses[0] : undefined;
  if (!LEAD_ONTO_LINE.includes(kind)) return undefined;
  const { possible } = leaving(network, named.place === undefined ? placesControlled(workplace) : [named.place]);
  if (possible.length === 0) return undefined;
  return { certain: [], possible: kind === 'Asig' ? possible : [...possible, ...possible.map(reversed)] };
}

function courseFromKm(desk: Desk, km: string): Course | undefined {
  const possible = linesOfDesk(desk).flatMap((line) =>
    (['a', 'b'] as const).flatMap((direction) => legFrom(desk.network, line, Km.parse(km), direction) ?? []),
  );
  return possible.length > 0 ? { certain: [], possible } : undefined;
}

/** For a Befehl that lets a train proceed. Undefined where neither it nor the documents tell. */
export function courseOf(desk: Desk, meanings: readonly Meaning[], fields: Fields): Course | undefined {
  const { network } = desk;
  const { signal, km, place, from = place, fromKm, to } = fields;
  if (meanings.includes('enter') || meanings.includes('proceed-from-wrong-line')) return NOWHERE;
  if (signal) return courseFromSignal(desk, signal);
  if (to !== undefined) {
    const ways = from === undefined ? waysFromKm(network, fromKm, to) : waysBetween(network, from, to);
    return ways.length > 0 ? { certain: ways.flatMap((way) => legsAlong(network, way)), possible: [] } : undefined;
  }
  if (km !== undefined) return courseFromKm(desk, km);
  return place !== undefined && network.content('place', place) ? leaving(network, [place]) : undefined;
}

function waysFromKm(network: Network, km: string | undefined, to: string): Way[] {
  if (km === undefined) return [];
  return network.linesAt(to).flatMap((line) => {
    const [start, end] = [Km.parse(km), network.kmOf(to, line)];
    const leg = end && legFrom(network, line, start, start.isBefore(end) ? 'a' : 'b');
    return leg ? waysBetween(network, leg.from, leg.to).filter((way) => way.line === line) : [];
  });
}

export interface Claim extends Leg {
  /** The order does not say that the train goes this way; it only could. */
  isAssumed: boolean;
}

/**
 * Settles which way the train goes: by where the dispatcher says it is bound, else by the stretches of the order's
 * other Befehle. Failing both, it is taken to go into every section that a book describes, which errs on the safe side.
 */
export function claimsOf(network: Network, course: Course, said: readonly Leg[], towards?: string): Claim[] {
  const leadsThere = (leg: Leg) =>
    towards !== undefined &&
    waysBetween(network, leg.from, towards).some((way) => legsAlong(network, way).some(({ to }) => to === leg.to));
  const isSaid = (leg: Leg) =>
    said.some(({ line, from, to }) => line === leg.line && from === leg.from && to === leg.to);
  const settled = [course.possible.filter(leadsThere), course.possible.filter(isSaid)].find(({ length }) => length > 0);
  const assumed = settled ? [] : course.possible.filter((leg) => isDescribed(network, leg));
  return [
    ...[...course.certain, ...(settled ?? [])].map((leg) => ({ ...leg, isAssumed: false })),
    ...assumed.map((leg) => ({ ...leg, isAssumed: true })),
  ];
}
