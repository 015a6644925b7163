import type { Signal } from '../dossier/documents/equipment';
import { stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { Km } from '../values/km';

/** Where a station's signal without a km is drawn: metres beyond the station's own, in the signal's direction. */
const USUAL_OFFSET: Record<string, number> = { Esig: -600, Vsig: -900, Zsig: -50, Asig: 150 };

/** Metres for drawing. A signal whose km is not known stands where its kind usually does. */
export function signalPosition(network: Network, signal: Signal, line: string): number | undefined {
  if ((signal.line ?? line) !== line) return undefined;
  if (signal.km !== undefined) return Km.parse(signal.km).metres;
  if (signal.place === undefined) {
    const section = stretchOf(network, { line, between: signal.between });
    return section && (section.from.metres + section.to.metres) / 2;
  }
  const middle = network.kmOf(signal.place, line)?.metres;
  const offset = (USUAL_OFFSET[signal.kind ?? ''] ?? 50) * (signal.direction === 'b' ? -1 : 1);
  return middle === undefined ? undefined : middle + offset;
}
