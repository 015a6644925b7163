import { BLOCK_TYPES } from '../../dossier/documents/vocabulary';
import { compareText } from '../../values/text';
import { type Check, lacking } from '../check';
import { entriesOf, itemsOf, withFields, withItem } from '../lookup/entries';
import { sectionKey, sectionsOf } from '../lookup/sections';
import { nameOf, quoting, stating } from '../quote';

export const check: Check = {
  name: 'annex-block-type',
  title: 'Beschreibung des Stellwerks nennt den Block anders',
  severity: 'warning',
  basis: 'Ril 482.9001A02; Untersuchungsbericht Bad Aibling, Feststellung B 11',
  foundWhen:
    'The annex with the topic `interlocking` omits a section of the book, or gives it another type. ' +
    'Without such an annex, or its `blockSections`, it is not checked.',
  inspect: {
    *book(book, { network }) {
      const annexes = entriesOf(book, 'annexes')
        .filter(({ value }) => value.topic?.toLowerCase() === 'interlocking' && value.blockSections)
        .sort((a, b) => compareText(String(a.value.number), String(b.value.number)));
      const [first] = annexes;
      if (!first) return yield lacking('eine Anlage zum Stellwerk, die den Streckenblock nennt');
      if (!book.content.blockSections) return yield lacking('die Blockbauform im Buch');
      // Where several annexes describe the interlocking, each may hold some of the sections.
      const listed = annexes.flatMap((annex) => itemsOf(annex, 'blockSections').map((entry) => ({ annex, entry })));
      for (const { key, name, tokens, inBook, inPlant, line, between } of sectionsOf(network, book.key)) {
        if (!inBook) continue;
        const { blockType } = inBook.value;
        // Copying the book is no mend while the plant contradicts it.
        const isSettled = (inPlant?.value.blockType ?? blockType) === blockType;
        const values = { section: name, written: blockType && BLOCK_TYPES[blockType] };
        const entries = listed.filter(({ entry }) => sectionKey(entry.value) === key);
        if (entries.length === 0) {
          yield {
            identity: [key],
            about: [...tokens, ...annexes.map(({ value }) => `annex:${value.number}`)],
            evidence: [
              stating(book, [...first.path, 'blockSections'], `${nameOf(network, first)} nennt ${name} nicht.`),
              quoting(inBook, 'blockType'),
            ],
            values: { ...values, annex: first.value.number },
            mend: isSettled ? () => withItem(first, 'blockSections', { line, between, blockType }) : undefined,
          };
        }
        for (const { annex, entry } of entries) {
          const about = [...tokens, `annex:${annex.value.number}`];
          const other = entry.value.blockType;
          if (!other || !blockType) yield lacking('die Blockbauform im Buch oder in seiner Anlage', about);
          else if (other !== blockType) {
            yield {
              identity: [key],
              about,
              evidence: [quoting(entry, 'blockType'), quoting(inBook, 'blockType')],
              values: { ...values, annex: annex.value.number, other: BLOCK_TYPES[other] },
              mend: isSettled ? () => withFields(entry, { blockType }) : undefined,
            };
          }
        }
      }
    },
  },
};
