import type { Document } from '../../dossier/document';
import { linesOfBook } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import type { Requirement } from '../../rulebook/topics';
import { groupBy } from '../../values/lists';
import { nameOf, quoting, type Side } from '../quote';
import { entriesOf, type Entry, firstGiving, whole } from './entries';
import { builtType, sectionsOf } from './sections';
import { blockSignalsIn } from './signals';
import { crossingTokens } from './tokens';

/** Something in a book's area for which a rule is required, or may be if `lacks` is set. */
export type Occasion = { token: string; about: string[] } & (
  { lacks: string } | { identity: string; name: string; evidence: Side[] }
);

type Finder = (network: Network, book: Document<'book'>, requirement: Requirement) => Iterable<Occasion>;

/** The plant's entries of a list, then the book's. */
const listed = <K extends 'shortOverlaps' | 'passengerCrossings' | 'crossings'>(
  network: Network,
  book: Document<'book'>,
  list: K,
) => [network.get('plant', book.key), book].flatMap((document) => entriesOf(document, list));

function atPlace(network: Network, entry: Entry<{ place: string }>) {
  const token = `place:${entry.value.place}`;
  return {
    token,
    about: [token],
    identity: token,
    name: network.placeName(entry.value.place),
    evidence: [quoting(entry)],
  };
}

function* sections(network: Network, book: Document<'book'>, { blockTypes }: Requirement) {
  for (const section of sectionsOf(network, book.key)) {
    const built = builtType(section);
    if (built && blockTypes && !blockTypes.includes(built.type)) continue;
    const where = { token: `section:${section.between.join('-')}`, about: section.tokens };
    const evidence = built ? [quoting(built.entry, 'blockType')] : [];
    const known = { identity: section.key, name: `den Abschnitt ${section.name}`, evidence };
    yield { section, ...where, ...(blockTypes && !built ? { lacks: 'die Blockbauform des Abschnitts' } : known) };
  }
}

export const FINDERS: Record<Requirement['each'], Finder> = {
  book: (_, book) => [
    { token: `book:${book.key}`, about: [], identity: '', name: 'das Buch', evidence: [quoting(whole(book))] },
  ],

  section: sections,

  *'section-with-extra-detection'(network, book, requirement) {
    for (const { section, ...occasion } of sections(network, book, requirement)) {
      const entry = firstGiving('detectionSections', section.inPlant, section.inBook);
      const count = entry?.value.detectionSections;
      if (!entry || count === undefined) {
        yield { ...occasion, lacks: 'die Zahl der Freimeldeabschnitte' };
        continue;
      }
      // A section has one block section more than it has block signals in that direction.
      const signals = (['a', 'b'] as const).map((direction) => blockSignalsIn(network, book.key, section, direction));
      if (signals.some(({ most }) => count > most + 1)) {
        yield { ...occasion, evidence: [quoting(entry, 'detectionSections')] };
      } else if (signals.some(({ certain }) => count > certain.length + 1)) {
        yield { ...occasion, lacks: 'die Angabe der Blocksignale mit Art und Richtung' };
      }
    }
  },

  'short-overlap': (network, book) => listed(network, book, 'shortOverlaps').map((entry) => atPlace(network, entry)),

  'passenger-crossing': (network, book) =>
    listed(network, book, 'passengerCrossings').map((entry) => atPlace(network, entry)),

  *'passenger-crossing-on-single-track'(network, book) {
    for (const entry of listed(network, book, 'passengerCrossings')) {
      const lines = network.linesAt(entry.value.place);
      const tracks = (lines.length > 0 ? lines : linesOfBook(network, book.content)).map(
        (line) => network.content('line', line)?.tracks,
      );
      const occasion = atPlace(network, entry);
      if (lines.length > 0 ? tracks.includes(1) : tracks.length > 0 && tracks.every((count) => count === 1)) {
        yield occasion;
      } else if (tracks.length === 0 || tracks.some((count) => (count ?? 1) === 1)) {
        yield { ...occasion, lacks: 'die Zahl der Streckengleise an der Betriebsstelle' };
      }
    }
  },

  *'timed-crossing'(network, book) {
    const crossings = groupBy(listed(network, book, 'crossings'), ({ value }) => `${value.line} ${value.km}`);
    for (const [identity, entries] of crossings) {
      const [control, limit] = [firstGiving('control', ...entries), firstGiving('closureLimitSeconds', ...entries)];
      const given = limit ?? control;
      if (!given || (control && control.value.control !== 'signal')) continue;
      const where = {
        token: `crossing:${given.value.km}`,
        about: entries.flatMap(({ value }) => crossingTokens(network, value)),
      };
      if (!control || !limit) yield { ...where, lacks: 'die Steuerung oder die höchste Schließzeit des Bahnübergangs' };
      else {
        const evidence = [quoting(control, 'control'), quoting(limit, 'closureLimitSeconds')];
        yield { ...where, identity, name: `den ${nameOf(network, limit)}`, evidence };
      }
    }
  },
};
