import { titleOf } from '../../dossier/document';
import { BLOCK_TYPES } from '../../dossier/documents/vocabulary';
import { type Check, lacking } from '../check';
import { sectionsOf } from '../lookup/sections';
import { neighboursOf } from '../lookup/signals';
import { quoting } from '../quote';

export const check: Check = {
  name: 'neighbour-block-type',
  title: 'Nachbarbuch nennt eine andere Blockbauform',
  severity: 'error',
  basis: 'Ril 412.0110 1 (4)',
  foundWhen: 'Two books give one section different types. Each of them gets a finding.',
  inspect: {
    *book(book, { network }) {
      for (const { key, name, tokens, inBook } of sectionsOf(network, book.key)) {
        if (!inBook) continue;
        const theirs = neighboursOf(network, book.key).flatMap(
          (other) => sectionsOf(network, other.key).find((section) => section.key === key)?.inBook ?? [],
        );
        const isWithinBook = inBook.value.between.every((end) => book.content.places?.includes(end));
        if (theirs.length === 0 && !isWithinBook) yield lacking('der Abschnitt im Buch des Nachbarn', tokens);
        for (const other of theirs) {
          const [own, their] = [inBook.value.blockType, other.value.blockType];
          const about = [...tokens, `book:${other.document.key}`];
          if (!own || !their) yield lacking('die Blockbauform in einem der beiden Bücher', about);
          else if (own !== their) {
            yield {
              identity: [key, other.document.key],
              about,
              evidence: [quoting(inBook, 'blockType'), quoting(other, 'blockType')],
              values: {
                section: name,
                own: BLOCK_TYPES[own],
                their: BLOCK_TYPES[their],
                other: titleOf(other.document),
              },
            };
          }
        }
      }
    },
  },
};
