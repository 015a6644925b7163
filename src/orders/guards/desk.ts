import type { Book, Workplace } from '../../dossier/document';
import type { Network } from '../../dossier/network';

/** A workplace with the documents around it, as in force today. */
export interface Desk {
  workplace: Workplace;
  network: Network;
}

export const placesControlled = ({ controls = [], place }: Workplace): string[] =>
  controls.length > 0 || place === undefined ? controls : [place];

export const deskName = (network: Network, code: string): string => network.content('workplace', code)?.name ?? code;

export const ownBook = ({ workplace, network }: Desk): Book | undefined => network.content('book', workplace.book);

/** The desk's own book first. */
export function booksAround(desk: Desk): Book[] {
  const own = ownBook(desk);
  const others = desk.network.all('book').flatMap(({ content }) => (content === own ? [] : content));
  return own ? [own, ...others] : others;
}

/** The desk's own book, or else those that describe a section ending at one of its places. */
export function booksOfDesk(desk: Desk): Book[] {
  const own = ownBook(desk);
  if (own) return [own];
  const places = placesControlled(desk.workplace);
  const isHere = (code: string) => places.includes(code);
  return booksAround(desk).filter(
    (book) => book.places?.some(isHere) === true || book.blockSections?.some(({ between }) => between.some(isHere)),
  );
}

export const linesOfDesk = ({ workplace, network }: Desk): string[] => [
  ...new Set(placesControlled(workplace).flatMap((place) => network.linesAt(place))),
];
