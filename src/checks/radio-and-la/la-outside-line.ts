import { stretchOf } from '../../dossier/geography';
import { Stretch } from '../../values/stretch';
import { type Check, lacking } from '../check';
import { whole } from '../lookup/entries';
import { nameOf, quoting } from '../quote';

export const check: Check = {
  name: 'la-outside-line',
  title: 'La-Eintrag liegt außerhalb der Strecke',
  severity: 'error',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: "An entry lies beyond the line's km.",
  inspect: {
    *la(entry, { network }) {
      const line = network.get('line', entry.content.line);
      if (!line?.content.fromKm || !line.content.toKm) return yield lacking('die Kilometrierung der Strecke');
      const range = Stretch.between(line.content.fromKm, line.content.toKm);
      const stretch = stretchOf(network, entry.content);
      if (!stretch) return yield lacking('die Kilometrierung des Eintrags');
      // A terminus reaches past the end of its line, and an entry that names only the station does not say how far.
      const isStationOnly = entry.content.fromKm === undefined && !entry.content.between;
      if (isStationOnly ? range.touches(stretch) : range.covers(stretch)) return;
      yield {
        identity: [],
        about: [],
        evidence: [quoting(whole(entry)), quoting(whole(line), 'fromKm', 'toKm')],
        values: { name: nameOf(network, whole(entry)), line: line.key, range: String(range) },
      };
    },
  },
};
