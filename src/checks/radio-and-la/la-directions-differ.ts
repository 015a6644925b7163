import type { LaEntry } from '../../dossier/document';
import { stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { remembered } from '../../dossier/remembered';
import { opposite } from '../../values/stretch';
import { type Check, lacking } from '../check';
import { whole } from '../lookup/entries';
import { laAlong } from '../lookup/lines';
import { whereIdentity } from '../lookup/tokens';
import { nameOf, quoting, stating } from '../quote';

const likeness = (network: Network, entry: LaEntry): string =>
  [entry.direction, entry.kind, entry.speed, stretchOf(network, entry) ?? whereIdentity(entry)].join(' ');

const likenessesOn = remembered(
  (network, line: string) =>
    new Set(network.naming('la', 'line', line).map(({ content }) => likeness(network, content))),
);

export const check: Check = {
  name: 'la-directions-differ',
  title: 'La-Eintrag fehlt in der Gegenrichtung',
  severity: 'warning',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen:
    'On single track, an entry other than a radio gap has none in the other direction with the same kind, speed and km.',
  inspect: {
    *la(entry, { network }) {
      const { kind } = entry.content;
      if (kind === 'radio-gap') return;
      const line = network.get('line', entry.content.line);
      if (line?.content.tracks === undefined) return yield lacking('die Zahl der Streckengleise');
      const direction = opposite(entry.content.direction);
      const wanted = likeness(network, { ...entry.content, direction });
      if (line.content.tracks > 1 || likenessesOn(network, line.key).has(wanted)) return;
      const stretch = stretchOf(network, entry.content);
      if (!stretch) return yield lacking('die Kilometrierung des Eintrags');
      const near = laAlong(network, line.key)
        .touching(stretch)
        .filter(({ entry: { content } }) => content.direction === direction && content.kind === kind);
      const fields = kind === 'speed' ? (['direction', 'speed'] as const) : (['direction'] as const);
      yield {
        identity: [],
        about: [],
        evidence: [
          quoting(whole(entry), ...fields),
          ...near.map((other) => quoting(whole(other.entry), ...fields)),
          stating(line, ['tracks'], `Eingleisig; in Richtung ${direction} steht kein gleicher Eintrag.`),
        ],
        values: { name: nameOf(network, whole(entry)), direction },
      };
    },
  },
};
