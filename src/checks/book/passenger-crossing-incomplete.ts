import { GUARDS, labelOf } from '../../dossier/documents/vocabulary';
import { type Check, lacking } from '../check';
import { entriesOf } from '../lookup/entries';
import { quoting } from '../quote';

export const check: Check = {
  name: 'passenger-crossing-incomplete',
  title: 'Benachrichtigung am Reisendenübergang ist nicht geregelt',
  severity: 'error',
  basis: 'Ril 408.1491; Untersuchungsbericht Bad Aibling, Feststellung B 9',
  foundWhen: 'A guarded passenger crossing has no `notifiedBy`.',
  inspect: {
    *book(book, { network }) {
      for (const crossing of entriesOf(book, 'passengerCrossings')) {
        const { place, guardedBy, notifiedBy } = crossing.value;
        if (notifiedBy !== undefined || guardedBy === 'none') continue;
        const about = [`place:${place}`];
        yield guardedBy === undefined
          ? lacking('die Angabe, wer den Reisendenübergang sichert', about)
          : {
              identity: [place],
              about,
              evidence: [quoting(crossing, 'guardedBy'), quoting(crossing, 'notifiedBy')],
              values: { place: network.placeName(place), guard: labelOf(GUARDS, guardedBy) },
            };
      }
    },
  },
};
