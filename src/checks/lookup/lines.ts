import type { Document } from '../../dossier/document';
import { bookStretch, stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { remembered } from '../../dossier/remembered';
import { isInForce } from '../../values/day';
import { Stretch } from '../../values/stretch';
import { entriesOf } from './entries';
import { StretchIndex } from './stretch-index';

/** What a book answers for on a line: its sections and places, or without sections all between its places. */
export function stretchesOfBook(network: Network, { content }: Document<'book'>, line: string): Stretch[] {
  const sections = (content.blockSections ?? []).filter((section) => section.line === line);
  if (sections.length === 0) return [bookStretch(network, content, line) ?? []].flat();
  const places = (content.places ?? []).map((place) => ({ line, place }));
  return [...sections, ...places].flatMap((part) => stretchOf(network, part) ?? []);
}

const booksAlong = remembered(
  (network, line: string) =>
    new StretchIndex(
      network
        .naming('book', 'line', line)
        .flatMap((book) => stretchesOfBook(network, book, line).map((stretch) => ({ book, stretch }))),
    ),
);

export const booksTouching = (network: Network, line: string, stretch: Stretch): Document<'book'>[] => [
  ...new Set(
    booksAlong(network, line)
      .touching(stretch)
      .map(({ book }) => book),
  ),
];

/** The register's gaps on a line, of any day. Undefined where the line has no register. */
export const registerOf = remembered((network, line: string) => {
  const document = network.get('radio-coverage', line);
  if (!document?.content.gaps) return undefined;
  const gaps = entriesOf(document, 'gaps').map((entry) => ({
    entry,
    stretch: Stretch.between(entry.value.fromKm, entry.value.toKm),
    isOpen: isInForce(entry.value, network.day),
  }));
  return { document, gaps, index: new StretchIndex(gaps) };
});

/** The La entries of a line whose km are known. */
export const laAlong = remembered(
  (network, line: string) =>
    new StretchIndex(
      network.naming('la', 'line', line).flatMap((entry) => {
        const stretch = stretchOf(network, entry.content);
        return stretch ? [{ entry, stretch }] : [];
      }),
    ),
);
