import { type Document, documentOf, firstDayOf } from '../../dossier/document';
import type { Check } from '../check';
import { whole } from '../lookup/entries';
import { quoting, stating } from '../quote';

/** Whoever stores it gives it the book's next number. */
const passingOn = (book: string, { content: { id, title, text, validTo } }: Document<'notice'>): Document =>
  documentOf('instruction', { book, number: 'neu', passesOn: id, title: title ?? id, text, validTo });

export const check: Check = {
  name: 'notice-not-passed-on',
  title: 'Betriebliche Mitteilung ist nicht bekanntgegeben',
  severity: 'error',
  basis: 'Ril 412.0111 1 (1) a); Untersuchungsbericht Bad Aibling, Feststellungen B 14 und B 15',
  foundWhen: 'A notice is in force for a book, and no instruction in force passes it on.',
  inspect: {
    *book(book, { network }) {
      const instructions = network.naming('instruction', 'book', book.key);
      const passedOn = new Set(instructions.map(({ content }) => content.book === book.key && content.passesOn));
      for (const notice of network.naming('notice', 'book', book.key).filter(({ key }) => !passedOn.has(key))) {
        yield {
          identity: [notice.key],
          about: [`notice:${notice.key}`],
          evidence: [
            quoting(whole(notice), 'books', 'validFrom'),
            stating(book, [], `Kein geltender Auftrag gibt ${notice.key} bekannt.`),
          ],
          values: { id: notice.key, title: notice.content.title, since: firstDayOf(notice) },
          mend: () => passingOn(book.key, notice),
        };
      }
    },
  },
};
