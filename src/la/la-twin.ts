import type { LaEntry } from '../dossier/document';
import { stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { opposite } from '../values/stretch';

/** The same restriction as trains of the other direction meet it. */
export function mirrored(entry: LaEntry, number: number): LaEntry {
  const { between, fromKm, toKm, since, ...rest } = entry;
  return {
    ...rest,
    number,
    direction: opposite(entry.direction),
    ...(between && { between: [between[1], between[0]] }),
    ...(fromKm && { fromKm: toKm, toKm: fromKm }),
  };
}

const whereOf = (entry: LaEntry, network: Network): string =>
  String(stretchOf(network, entry) ?? entry.between?.toSorted() ?? entry.place);

export const areTwins = (one: LaEntry, other: LaEntry, network: Network): boolean =>
  one.line === other.line &&
  one.direction !== other.direction &&
  one.kind === other.kind &&
  one.speed === other.speed &&
  whereOf(one, network) === whereOf(other, network);
