import { type Section, sectionsOf } from '../../checks/lookup/sections';
import type { Crossing, Signal } from '../../dossier/documents/equipment';
import { signalsReferredTo } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { Km } from '../../values/km';
import type { Direction } from '../../values/stretch';
import { type MainSignal, mainSignalsOf } from './desk-signals';

export interface CrossingAhead extends Crossing {
  /** False where the documents do not say how it is controlled. */
  isSignalControlled: boolean;
}

/** Where a train goes that passes a signal. Whatever the documents do not tell is absent. */
export interface TrackAhead {
  isOpenLine: boolean;
  section?: Section;
  /** The places at the section's ends. */
  behind?: string;
  ahead?: string;
  /** The block signals that follow in this section, nearest first. */
  blockSignals: Signal[];
  entrySignal?: Signal | undefined;
  /** Up to the next main signal, nearest first. */
  crossings: CrossingAhead[];
}

/** Negative where a train meets `one` first; undefined where that cannot be told. */
function order(direction: Direction | undefined, one: string | undefined, other: string | undefined) {
  if (direction === undefined || one === undefined || other === undefined) return undefined;
  return Km.compare(Km.parse(one), Km.parse(other)) * (direction === 'a' ? 1 : -1);
}

function sectionAhead(network: Network, book: string, { section, line, value }: MainSignal): Section | undefined {
  if (section || value.place === undefined) return section;
  const leaving = sectionsOf(network, book).filter(({ line: own, between, stretch }) => {
    const ends = value.direction && stretch ? [between[value.direction === 'a' ? 0 : 1]] : between;
    return (line ?? own) === own && ends.includes(value.place ?? '');
  });
  return leaving.length === 1 && value.direction ? leaving[0] : undefined;
}

/** Behind and ahead. `between` is in rising km only where the section has a stretch. */
function endsOf({ between: [low, high], stretch }: Section, { place, direction }: Signal) {
  if (place !== low && place !== high && (!stretch || !direction)) return undefined;
  const isRising = place === low || (place !== high && direction === 'a');
  return isRising ? { behind: low, ahead: high } : { behind: high, ahead: low };
}

/** Book and plant together. Where either calls a crossing signal-controlled, it counts as that. */
function crossingsOf(network: Network, book: string): Crossing[] {
  const merged = new Map<string, Crossing>();
  for (const subject of ['book', 'plant'] as const) {
    for (const crossing of network.content(subject, book)?.crossings ?? []) {
      const known = merged.get(`${crossing.line} ${crossing.km}`);
      merged.set(`${crossing.line} ${crossing.km}`, {
        ...crossing,
        ...known,
        ...(crossing.control === 'signal' && { control: 'signal' }),
        coveredBy: [...(known?.coveredBy ?? []), ...(crossing.coveredBy ?? [])],
      });
    }
  }
  return [...merged.values()];
}

/** A crossing is left out only where the documents show that it lies elsewhere or needs no question. */
function crossingsAhead(network: Network, book: string, signal: MainSignal, liesAhead: (one: Crossing) => boolean) {
  return crossingsOf(network, book)
    .flatMap((crossing): CrossingAhead[] => {
      const isCovered = crossing.coveredBy?.some((name) => signalsReferredTo([signal.value], name).length > 0);
      if (isCovered) return [{ ...crossing, isSignalControlled: true }];
      const { line, control, protection } = crossing;
      const mayNeedSignal = control === 'signal' || (control === undefined && protection !== 'none');
      if ((signal.line ?? line) !== line || !mayNeedSignal || !liesAhead(crossing)) return [];
      return [{ ...crossing, isSignalControlled: control === 'signal' }];
    })
    .sort((a, b) => order(signal.value.direction ?? 'a', a.km, b.km) ?? 0);
}

export function trackAhead(network: Network, book: string, signal: MainSignal): TrackAhead {
  const { kind, place, direction, km } = signal.value;
  const isBefore = (one: string | undefined, other: string | undefined) => (order(direction, one, other) ?? 0) < 0;
  const sameWay = mainSignalsOf(network, book).filter(
    ({ identity, line, value }) =>
      identity !== signal.identity &&
      (value.direction ?? direction) === direction &&
      (line ?? signal.line) === (signal.line ?? line),
  );
  const ofKind = (wanted: Signal['kind'], at: string | undefined) =>
    sameWay.map(({ value }) => value).filter((one) => one.kind === wanted && one.place === at);

  if (kind === 'Esig' || kind === 'Zsig') {
    const exits = ofKind('Asig', place);
    const crossings = crossingsAhead(network, book, signal, (crossing) => {
      const isPastExits = exits.length > 0 && exits.every((exit) => isBefore(exit.km, crossing.km));
      return crossing.place === place && !isBefore(crossing.km, km) && !isPastExits;
    });
    return { isOpenLine: false, blockSignals: [], crossings };
  }

  const section = sectionAhead(network, book, signal);
  const ends = section && endsOf(section, signal.value);
  const blockSignals = sameWay
    .filter((other) => section && other.section?.key === section.key && !isBefore(other.value.km, km))
    .map(({ value }) => value)
    .sort((a, b) => order(direction, a.km, b.km) ?? 0);
  const entries = ends ? ofKind('Esig', ends.ahead) : [];
  const entrySignal = entries.length === 1 ? entries[0] : undefined;
  const kmOf = (code: string | undefined) => network.kmOf(code ?? '', section?.line ?? signal.line)?.toString();
  const start = km ?? kmOf(place ?? ends?.behind);
  const end = blockSignals[0]?.km ?? entrySignal?.km ?? kmOf(ends?.ahead);
  const crossings = crossingsAhead(network, book, signal, (crossing) => {
    const isInNextStation = ends !== undefined && crossing.place === ends.ahead;
    return !isInNextStation && !isBefore(crossing.km, start) && !isBefore(end, crossing.km);
  });
  return { isOpenLine: true, ...(section && { section }), ...ends, blockSignals, entrySignal, crossings };
}
