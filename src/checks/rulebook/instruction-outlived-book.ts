import { firstDayOf, titleOf } from '../../dossier/document';
import { type Check, lacking } from '../check';
import { whole } from '../lookup/entries';
import { tokenOf } from '../lookup/tokens';
import { quoting } from '../quote';

export const check: Check = {
  name: 'instruction-outlived-book',
  title: 'Auftrag wurde nicht ins Buch übernommen',
  severity: 'warning',
  basis: 'Ril 412.0111 1 (1) c) und 3 (3); Untersuchungsbericht Bad Aibling, Feststellung B 13',
  foundWhen: "An instruction with a `key` and no end is older than the book's edition.",
  inspect: {
    *instruction(instruction, { network }) {
      const { key, topic, validTo } = instruction.content;
      if (key === undefined || validTo !== undefined) return;
      const book = network.get('book', instruction.content.book);
      const [since, edition] = [firstDayOf(instruction), book?.content.validFrom];
      const about = [`rule:${key}`, ...tokenOf('topic', topic)];
      if (!book || !since || !edition) yield lacking('der erste Geltungstag des Auftrags oder des Buchs', about);
      else if (since < edition) {
        yield {
          identity: [],
          about,
          evidence: [quoting(whole(instruction), 'validFrom', 'validTo', 'key'), quoting(whole(book), 'validFrom')],
          values: { name: titleOf(instruction), key, since, edition },
        };
      }
    },
  },
};
