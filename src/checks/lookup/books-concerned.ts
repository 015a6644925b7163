import type { Document } from '../../dossier/document';
import { stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import type { Stretch } from '../../values/stretch';
import { booksTouching } from './lines';
import { valuesOf } from './tokens';

function booksOfPlaces(network: Network, places: readonly string[]): string[] {
  return places.flatMap((place) =>
    network
      .naming('book', 'place', place)
      .filter(({ content }) => content.places?.includes(place) ?? true)
      .map(({ key }) => key),
  );
}

/** The codes of the books whose planners should see what was found in this document about these tokens. */
export function booksConcerned(
  network: Network,
  document: Document,
  about: readonly string[],
  stretch?: Stretch,
): string[] {
  const along = (line: string, where: Stretch | undefined) =>
    where ? booksTouching(network, line, where).map(({ key }) => key) : [];
  switch (document.subject) {
    case 'book':
    case 'plant':
      return [document.key];
    case 'instruction':
    case 'workplace':
      return document.content.book === undefined ? [] : [document.content.book];
    case 'notice':
      // What is wrong in a notice itself is for its central issuer to mend.
      return [];
    case 'la':
      return along(document.content.line, stretchOf(network, document.content));
    case 'radio-coverage':
      return along(document.key, stretch);
    default:
      return booksOfPlaces(network, valuesOf('place', about));
  }
}
