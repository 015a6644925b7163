import { documentHref } from '../change-control/pages/reading/document-view';
import { type Book, type Document, titleOf } from '../dossier/document';
import { linesOfBook } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { url } from '../platform/http/answers';

/** What holds beside a book on the network's day, each with a link to that day. */
export function alsoInForce(network: Network, book: Book) {
  const lines = linesOfBook(network, book);
  const linked = (documents: readonly Document[]) =>
    documents.map((document) => ({
      text: [titleOf(document), 'title' in document.content && document.content.title].filter(Boolean).join(': '),
      href: `${documentHref(document)}?at=${network.day}`,
    }));
  const la = lines
    .filter((line) => network.naming('la', 'line', line).length > 0)
    .map((line) => ({ text: `La der Strecke ${line}`, href: url`/la?line=${line}&at=${network.day}` }));
  return [
    ...linked(network.naming('instruction', 'book', book.code).filter(({ content }) => content.book === book.code)),
    ...linked(network.naming('notice', 'book', book.code)),
    ...linked(lines.flatMap((line) => network.get('route-book', line) ?? [])),
    ...la,
  ];
}
