import { type PlacedSignal, signalsOf } from '../../checks/lookup/signals';
import type { Workplace } from '../../dossier/document';
import type { Signal } from '../../dossier/documents/equipment';
import type { SignalKind } from '../../dossier/documents/vocabulary';
import { signalReference } from '../../dossier/geography';
import type { Network } from '../../dossier/network';

const MAIN_SIGNALS: readonly SignalKind[] = ['Esig', 'Zsig', 'Asig', 'Bksig', 'Sbk', 'Zbk', 'Dksig'];

export interface MainSignal extends PlacedSignal {
  /** Names it in an address: its reference, unless the book has that twice. */
  key: string;
}

/** `Zbk 313` */
export const signalName = ({ kind, name }: Pick<Signal, 'kind' | 'name'>): string => `${kind ?? 'Signal'} ${name}`;

/** The main signals of a book and its plant. The plant adds what the book leaves out. */
export function mainSignalsOf(network: Network, book: string): MainSignal[] {
  const merged = new Map<string, PlacedSignal>();
  for (const subject of ['book', 'plant'] as const) {
    for (const signal of signalsOf(network, network.get(subject, book))) {
      const known = merged.get(signal.identity);
      merged.set(signal.identity, known ? { ...known, value: { ...signal.value, ...known.value } } : signal);
    }
  }
  const signals = [...merged.values()].filter(({ value }) => !value.kind || MAIN_SIGNALS.includes(value.kind));
  const references = signals.map(({ value }) => signalReference(value));
  return signals.map((signal) => {
    const reference = signalReference(signal.value);
    const isUnique = references.indexOf(reference) === references.lastIndexOf(reference);
    return { ...signal, key: isUnique ? reference : signal.identity };
  });
}

/** Those that this desk works, or that the book gives to nobody else. */
export function mainSignalsOfDesk(network: Network, { code, book, controls }: Workplace): MainSignal[] {
  return (book === undefined ? [] : mainSignalsOf(network, book)).filter(({ value: { workplace, place } }) =>
    workplace === undefined ? place === undefined || (controls?.includes(place) ?? true) : workplace === code,
  );
}
