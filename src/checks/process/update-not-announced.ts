import { remembered } from '../../dossier/remembered';
import { formatDay } from '../../values/day';
import { groupBy } from '../../values/lists';
import { type Check, lacking } from '../check';
import type { Records } from '../finding';
import { stating } from '../quote';

const unannouncedByBook = remembered(({ day }, updates: NonNullable<Records['updates']>) =>
  groupBy(
    updates.filter(({ isAnnounced, validFrom }) => !isAnnounced && validFrom <= day),
    ({ book }) => book,
  ),
);

export const check: Check = {
  name: 'update-not-announced',
  title: 'Aktualisierung ohne Hinweis im Auftragsbuch',
  severity: 'warning',
  basis: 'Ril 412.0110 3 (3)',
  foundWhen: 'An update is in force with no instruction that announces it. It needs the store.',
  inspect: {
    *book(book, { network, records }) {
      if (!records.updates) return yield lacking('die Übersicht der Aktualisierungen, die nur der Server führt');
      for (const update of unannouncedByBook(network, records.updates).get(book.key) ?? []) {
        const words = `Ausgabe ${update.edition} gilt seit ${formatDay(update.validFrom)}; kein Auftrag weist auf sie hin.`;
        yield { identity: [update.edition], about: [], evidence: [stating(book, [], words)], values: update };
      }
    },
  },
};
