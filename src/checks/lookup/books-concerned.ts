import type { Document } from '../../dossier/document';
import { stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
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
export function booksConcerned(network: Network, document: Document, about: readonly string[]): string[] {
  switch (document.subject) {
    case 'book':
    case 'plant':
      return [document.key];
    case 'instruction':
    case 'workplace':
      return document.content.book === undefined ? [] : [document.content.book];
    case 'notice':
      return document.content.books ?? [];
    case 'la': {
      const stretch = stretchOf(network, document.content);
      return stretch ? booksTouching(network, document.content.line, stretch).map(({ key }) => key) : [];
    }
    default:
      return booksOfPlaces(network, valuesOf('place', about));
  }
}
