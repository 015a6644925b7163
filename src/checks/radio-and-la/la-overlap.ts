import { stretchOf } from '../../dossier/geography';
import { type Check, lacking } from '../check';
import { whole } from '../lookup/entries';
import { laAlong } from '../lookup/lines';
import { whereTokens } from '../lookup/tokens';
import { nameOf, quoting } from '../quote';

const DAY_MINUTES = 24 * 60;
const HOURS =
  /(\d{1,2})(?:[:.](\d\d)(?: ?Uhr)? ?(?:-|–|bis) ?(\d{1,2})[:.](\d\d)(?![.\d]\d)| ?(?:-|–|bis) ?(\d{1,2}) ?Uhr)/g;

/** The times of day in `22:00 - 05:00` or `6 bis 20 Uhr`, as minutes. With none named, the whole day. */
function timesOf(appliesTo = ''): [number, number][] {
  const times = [...appliesTo.matchAll(HOURS)].flatMap(([, hour, minute = 0, toHour, toMinute = 0, plainHour]) => {
    const [from, to] = [Number(hour) * 60 + Number(minute), Number(toHour ?? plainHour) * 60 + Number(toMinute)];
    const overnight: [number, number][] = [
      [from, DAY_MINUTES],
      [0, to],
    ];
    return from < to ? [[from, to] as [number, number]] : overnight;
  });
  return times.length > 0 ? times : [[0, DAY_MINUTES]];
}

const coincide = (one: string | undefined, other: string | undefined): boolean =>
  timesOf(one).some(([from, to]) => timesOf(other).some(([begin, end]) => from < end && begin < to));

export const check: Check = {
  name: 'la-overlap',
  title: 'Langsamfahrstellen überlappen sich',
  severity: 'warning',
  basis: 'Eigene Prüfung von Bebu',
  foundWhen:
    'Two speeds for one direction overlap in place and time. One beginning where the other ends does not count, ' +
    'nor do different times of day in `appliesTo`.',
  inspect: {
    *la(entry, { network }) {
      const { kind, line, direction, number, appliesTo } = entry.content;
      if (kind !== 'speed') return;
      const stretch = stretchOf(network, entry.content);
      if (!stretch) return yield lacking('die Kilometrierung des Eintrags');
      for (const { entry: earlier, stretch: its } of laAlong(network, line).touching(stretch)) {
        const other = earlier.content;
        // The pair is reported once, at the entry with the higher number.
        if (other.kind !== 'speed' || other.direction !== direction || other.number >= number) continue;
        if (!its.overlaps(stretch) || !coincide(appliesTo, other.appliesTo)) continue;
        const both = [whole(entry), whole(earlier)];
        yield {
          identity: [other.number],
          about: [`la:${other.number}`, ...whereTokens(network, other)],
          evidence: both.map((one) => quoting(one, 'speed', 'direction')),
          values: { names: both.map((one) => nameOf(network, one)), direction },
        };
      }
    },
  },
};
