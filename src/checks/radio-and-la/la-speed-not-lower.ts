import { stretchOf } from '../../dossier/geography';
import { remembered } from '../../dossier/remembered';
import { Stretch } from '../../values/stretch';
import { type Check, lacking } from '../check';
import { entriesOf, whole } from '../lookup/entries';
import { StretchIndex } from '../lookup/stretch-index';
import { nameOf, quoting } from '../quote';

const speedsAlong = remembered(
  (network, line: string) =>
    new StretchIndex(
      entriesOf(network.get('line', line), 'speeds').map((entry) => ({
        entry,
        stretch: Stretch.between(entry.value.fromKm, entry.value.toKm),
      })),
    ),
);

/** The parts must come in rising km. */
function isCovered(stretch: Stretch, parts: readonly { stretch: Stretch }[]): boolean {
  let reached = stretch.from;
  for (const { stretch: part } of parts) if (part.contains(reached)) reached = part.to;
  return parts.length > 0 && !reached.isBefore(stretch.to);
}

export const check: Check = {
  name: 'la-speed-not-lower',
  title: 'Langsamfahrstelle ist nicht langsamer',
  severity: 'error',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen: "A restriction is nowhere on its stretch below the line's speed.",
  inspect: {
    *la(entry, { network }) {
      const { kind, speed, line } = entry.content;
      if (kind !== 'speed' || speed === undefined) return;
      const stretch = stretchOf(network, entry.content);
      if (!stretch) return yield lacking('die Kilometrierung des Eintrags');
      const parts = speedsAlong(network, line)
        .touching(stretch)
        .filter((part) => part.stretch.overlaps(stretch));
      if (parts.some((part) => speed < part.entry.value.speed)) return;
      if (!isCovered(stretch, parts)) return yield lacking('die Geschwindigkeit der Strecke an dieser Stelle');
      yield {
        identity: [],
        about: [],
        evidence: [quoting(whole(entry), 'speed'), ...parts.map((part) => quoting(part.entry, 'speed'))],
        values: {
          name: nameOf(network, whole(entry)),
          speed,
          limit: Math.max(...parts.map((part) => part.entry.value.speed)),
        },
      };
    },
  },
};
