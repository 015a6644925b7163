import type { Document } from '../../dossier/document';
import { GUARDS, labelOf } from '../../dossier/documents/vocabulary';
import { linesOfBook } from '../../dossier/geography';
import { remembered } from '../../dossier/remembered';
import { groupBy } from '../../values/lists';
import { type Check, lacking } from '../check';
import { entriesOf, whole, withFields, withItem } from '../lookup/entries';
import { quoting, stating } from '../quote';

const ON_THE_TRAIN = ['train-crew', 'driver', 'conductor'];

const crossingsByPlace = remembered((_, routeBook: Document<'route-book'>) =>
  groupBy(entriesOf(routeBook, 'passengerCrossings'), ({ value }) => value.place),
);

export const check: Check = {
  name: 'route-book-differs',
  title: 'Streckenbuch und Buch widersprechen sich',
  severity: 'error',
  basis: 'Ril 408.1491 25; Untersuchungsbericht Bad Aibling, Feststellung B 20',
  foundWhen:
    'Route book and book name different guards for a passenger crossing (`conductor` is not `train-crew`), or the ' +
    'train crew guards one that the route book omits.',
  inspect: {
    *book(book, { network }) {
      for (const crossing of entriesOf(book, 'passengerCrossings')) {
        const { place, guardedBy } = crossing.value;
        const lines = network.linesAt(place);
        const routeBooks = (lines.length > 0 ? lines : linesOfBook(network, book.content)).flatMap(
          (line) => network.get('route-book', line) ?? [],
        );
        if (routeBooks.length === 0) yield lacking('die Unterlage „Angaben für das Streckenbuch“', [`place:${place}`]);
        const told = routeBooks.flatMap((one) => crossingsByPlace(network, one).get(place) ?? []);
        const guard = guardedBy && labelOf(GUARDS, guardedBy);
        const placing = (line: string) => ({
          identity: [place, line],
          about: [`place:${place}`, `route-book:${line}`, `line:${line}`],
        });
        const values = { place: network.placeName(place), guard };
        for (const entry of told) {
          const other = entry.value.guardedBy;
          if (!guardedBy || !other) yield lacking('die Angabe, wer den Reisendenübergang sichert', [`place:${place}`]);
          else if (other !== guardedBy) {
            yield {
              ...placing(entry.document.key),
              evidence: [quoting(crossing, 'guardedBy'), quoting(entry, 'guardedBy')],
              values: { ...values, line: entry.document.key, other: labelOf(GUARDS, other) },
              mend: () => withFields(entry, { guardedBy }),
            };
          }
        }
        // At a junction the crossing may lie in the tracks of one line only, so one route book that has it is enough.
        if (told.length > 0 || !ON_THE_TRAIN.includes(guardedBy ?? '')) continue;
        for (const routeBook of routeBooks) {
          const absence = `Kein Reisendenübergang in ${values.place}.`;
          yield {
            ...placing(routeBook.key),
            evidence: [quoting(crossing, 'guardedBy'), stating(routeBook, ['passengerCrossings'], absence)],
            values: { ...values, line: routeBook.key },
            mend: () => withItem(whole(routeBook), 'passengerCrossings', crossing.value),
          };
        }
      }
    },
  },
};
