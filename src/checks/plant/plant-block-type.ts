import { BLOCK_TYPES } from '../../dossier/documents/vocabulary';
import { type Check, lacking } from '../check';
import { withFields } from '../lookup/entries';
import { sectionsOf } from '../lookup/sections';
import { quoting } from '../quote';

export const check: Check = {
  name: 'plant-block-type',
  title: 'Blockbauform weicht von der Anlage ab',
  severity: 'error',
  basis: 'Ril 412.0110 3 (3); Untersuchungsbericht Bad Aibling, Feststellung B 3',
  foundWhen: 'Book and plant give a section different block types.',
  inspect: {
    *book(book, { network }) {
      if (!book.content.blockSections) yield lacking('die Blockbauform im Buch');
      for (const { key, name, tokens, inBook, inPlant } of sectionsOf(network, book.key)) {
        const [written, built] = [inBook?.value.blockType, inPlant?.value.blockType];
        if (!inBook || !written) yield lacking('die Blockbauform im Buch', tokens);
        else if (!inPlant || !built) yield lacking('die Blockbauform im Anlagenbestand', tokens);
        else if (written !== built) {
          yield {
            identity: [key],
            about: tokens,
            evidence: [quoting(inBook, 'blockType'), quoting(inPlant, 'blockType')],
            values: { section: name, written: BLOCK_TYPES[written], built: BLOCK_TYPES[built] },
            // The book's model is one of the wrong type.
            mend: () => withFields(inBook, { blockType: built, model: inPlant.value.model }),
          };
        }
      }
    },
  },
};
