import type { Document } from '../../dossier/document';
import type { Signal } from '../../dossier/documents/equipment';
import type { SignalKind } from '../../dossier/documents/vocabulary';
import { signalReference } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { remembered, rememberedBriefly } from '../../dossier/remembered';
import { signalIdentity } from '../../values/codes';
import { groupBy } from '../../values/lists';
import type { Direction } from '../../values/stretch';
import { entriesOf, type Entry } from './entries';
import { type Section, sectionKey, sectionOf, sectionsOf } from './sections';
import { commonLine, signalTokens } from './tokens';

const BLOCK_SIGNALS: readonly SignalKind[] = ['Bksig', 'Sbk', 'Zbk', 'LZB-Bk', 'ETCS-Bk'];

export interface PlacedSignal extends Entry<Signal> {
  section: Section | undefined;
  line: string | undefined;
  /** The place or section that it belongs to. */
  scope: string | undefined;
  /** Tells it from the document's other signals. */
  identity: string;
  tokens: string[];
}

/** The signals of a book or a plant, each with where it belongs. */
export const signalsOf = rememberedBriefly(
  (network, document: Document<'book' | 'plant'> | undefined): PlacedSignal[] =>
    entriesOf(document, 'signals').map((entry) => {
      const { between, place, name } = entry.value;
      const section = sectionOf(sectionsOf(network, entry.document.key), entry.value);
      const line = entry.value.line ?? section?.line ?? (between && commonLine(network, between));
      const scope = place ?? section?.key ?? (between && sectionKey({ line, between }));
      const tokens = [...signalTokens(network, entry.value), ...(section?.tokens ?? [])];
      return { ...entry, section, line, scope, identity: `${scope ?? ''}/${signalIdentity(name)}`, tokens };
    }),
);

const byReference = rememberedBriefly((network, document: Document<'book' | 'plant'> | undefined) =>
  groupBy(signalsOf(network, document), ({ value }) => signalIdentity(signalReference(value))),
);

/** The books that describe one of the sections of the book with this code too. */
export const neighboursOf = remembered((network, code: string): Document<'book'>[] => {
  const sharing = sectionsOf(network, code).flatMap(({ key, between }) =>
    network
      .naming('book', 'place', between[0])
      .filter((other) => other.key !== code && other.content.blockSections?.some((own) => sectionKey(own) === key)),
  );
  return [...new Set(sharing)];
});

/** What a reference in a book or a plant means: a signal of its own, or else one of the book next door. */
export function signalsMeant(network: Network, from: Document<'book' | 'plant'>, reference: string): PlacedSignal[] {
  const find = (document: Document<'book' | 'plant'> | undefined) =>
    byReference(network, document).get(signalIdentity(reference)) ?? [];
  const own = [from, network.get('book', from.key)].map(find).find((signals) => signals.length > 0);
  if (own) return own;
  const [place, name] = reference.split('/');
  const nextDoor =
    place && name !== undefined
      ? network.naming('book', 'place', place).filter((book) => sharesLine(network, book, from))
      : neighboursOf(network, from.key);
  return nextDoor.flatMap(find);
}

function sharesLine(network: Network, book: Document<'book'>, from: Document<'book' | 'plant'>): boolean {
  const lines = new Set(from.content.crossings?.map(({ line }) => line));
  return signalsOf(network, book).some(({ line }) => line !== undefined && lines.has(line));
}

/**
 * The block signals that book and plant put in a section. Those that leave out their kind or their
 * direction count only towards `most`. Without any list of signals, `most` has no bound.
 */
export function blockSignalsIn(network: Network, code: string, section: Section, direction?: Direction) {
  const documents = [network.get('plant', code), network.get('book', code)];
  const signals = new Map<string, PlacedSignal>();
  for (const signal of documents.flatMap((document) => signalsOf(network, document))) {
    if (signal.section?.key !== section.key) continue;
    const name = signalIdentity(signal.value.name);
    signals.set(name, { ...signal, value: { ...signals.get(name)?.value, ...signal.value } });
  }
  const possible = [...signals.values()].filter(
    ({ value }) =>
      (value.kind ? BLOCK_SIGNALS.includes(value.kind) : value.place === undefined) &&
      (!direction || (value.direction ?? direction) === direction),
  );
  const certain = possible.filter(({ value }) => value.kind && (!direction || value.direction));
  const isListed = documents.some((document) => document?.content.signals);
  return { certain, most: isListed ? possible.length : Infinity };
}
