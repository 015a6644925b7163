import { type Check, lacking } from '../check';
import { firstGiving } from '../lookup/entries';
import { sectionsOf } from '../lookup/sections';
import { blockSignalsIn } from '../lookup/signals';
import { quoting } from '../quote';

export const check: Check = {
  name: 'direction-lock-missing',
  title: 'Eingleisiger Abschnitt ohne Erlaubnisabhängigkeit',
  severity: 'warning',
  basis: 'Untersuchungsbericht Bad Aibling, Feststellung 6',
  foundWhen: 'A single-track section with block signals in it has `directionLock: false`.',
  inspect: {
    *book(book, { network }) {
      for (const section of sectionsOf(network, book.key)) {
        const tracks = network.content('line', section.line)?.tracks;
        const lock = firstGiving('directionLock', section.inPlant, section.inBook);
        if ((tracks ?? 1) > 1 || lock?.value.directionLock) continue;
        const { certain, most } = blockSignalsIn(network, book.key, section);
        if (most === 0) continue;
        if (!lock) yield lacking('die Angabe zum Gegenfahrschutz durch Erlaubnis', section.tokens);
        else if (tracks === undefined) yield lacking('die Zahl der Streckengleise', section.tokens);
        else if (certain.length === 0) yield lacking('die Angabe der Blocksignale im Abschnitt', section.tokens);
        else {
          yield {
            identity: [section.key],
            about: [...section.tokens, ...certain.flatMap(({ tokens }) => tokens)],
            evidence: [quoting(lock, 'directionLock'), ...certain.map((signal) => quoting(signal, 'km'))],
            values: { section: section.name },
          };
        }
      }
    },
  },
};
