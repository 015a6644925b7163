import { keysOf, topicNamed, topics } from '../../rulebook/topics';
import { isInForce } from '../../values/day';
import { type Check, lacking } from '../check';
import { whole, withItem } from '../lookup/entries';
import { FINDERS } from '../lookup/occasions';
import { type Passage, rulingsOf } from '../lookup/texts';
import { stating } from '../quote';

const withEndsSorted = (token: string): string =>
  token.startsWith('section:') ? `section:${token.slice('section:'.length).split('-').sort().join('-')}` : token;

const covers = ({ value: { about = [] } }: Passage, token: string): boolean =>
  about.length === 0 || about.some((own) => withEndsSorted(own) === withEndsSorted(token));

export const check: Check = {
  name: 'rule-required',
  title: 'Vorgeschriebene Regel fehlt',
  severity: 'error',
  basis:
    'Ril 408.1244, 408.1451 und 408.1491; Untersuchungsbericht Bad Aibling, Feststellungen B 3, B 5, B 7, B 8 und 6',
  foundWhen:
    'Book or plant has something for which a [topic](#topics) is required, and no rule of the book and no ' +
    "instruction in force has that topic with an `about` that holds it or is absent. The plant's block type counts " +
    'where it gives one.',
  inspect: {
    *book(book, { network }) {
      if (!network.get('plant', book.key)) yield lacking('der Anlagenbestand; geprüft ist nur, was das Buch nennt');
      const rulings = [
        book,
        ...network.naming('instruction', 'book', book.key).filter((it) => it.content.book === book.key),
      ].flatMap((document) => rulingsOf(network, document));
      for (const topic of topics().values()) {
        const given = rulings.filter((ruling) => topicNamed(ruling.topic) === topic);
        for (const requirement of (topic.required ?? []).filter((own) => isInForce(own, network.day))) {
          for (const occasion of FINDERS[requirement.each](network, book, requirement)) {
            if (given.some((ruling) => covers(ruling, occasion.token))) continue;
            const about = [`topic:${topic.topic}`, ...occasion.about];
            if ('lacks' in occasion) {
              yield lacking(occasion.lacks, about);
              continue;
            }
            const key = keysOf(topic, network.day)?.[0]?.key;
            const blank = { key, topic: topic.topic, about: [occasion.token], title: topic.title };
            const absence = `Keine Regel und kein Auftrag zum Thema „${topic.title}“ gilt für ${occasion.name}.`;
            yield {
              identity: [topic.topic, occasion.identity],
              about,
              evidence: [stating(book, ['rules'], absence), ...occasion.evidence],
              values: { ...topic, ...requirement, ...occasion, key },
              // The words are the planner's to write; until then `empty-rule` says so.
              mend: () => withItem(whole(book), 'rules', blank),
            };
          }
        }
      }
    },
  },
};
