import { stretchOf } from '../../dossier/geography';
import { isInForce } from '../../values/day';
import { Stretch } from '../../values/stretch';
import { booksAround, type Desk } from './desk';
import type { Site } from './restrictions';
import type { Remark } from './verdict';

const SOURCES = {
  la: { en: 'the La', de: 'La' },
  operator: { en: 'the radio operator', de: 'Funkbetreiber' },
  book: { en: 'the book', de: 'Buch' },
};

function gapsOn(desk: Desk, { line, direction }: Site) {
  const { network } = desk;
  return [
    ...network
      .naming('la', 'line', line)
      .map(({ content }) => content)
      .filter((entry) => entry.kind === 'radio-gap' && (direction ?? entry.direction) === entry.direction)
      .map((entry) => ({ source: SOURCES.la, stretch: stretchOf(network, entry), note: entry.note })),
    ...(network.content('radio-coverage', line)?.gaps ?? [])
      .filter((gap) => isInForce(gap, network.day))
      .map(({ fromKm, toKm, note }) => ({ source: SOURCES.operator, stretch: Stretch.between(fromKm, toKm), note })),
    ...booksAround(desk)
      .flatMap((book) => book.radioGaps ?? [])
      .filter((gap) => gap.line === line)
      .map((gap) => ({ source: SOURCES.book, stretch: stretchOf(network, gap), note: gap.note })),
  ];
}

/** Each gap once, whichever document names it: where they disagree, the dispatcher should know of all. */
export function radioGapsAt(desk: Desk, sites: readonly Site[]): Remark[] {
  const remarks = new Map<string, Remark>();
  for (const site of sites) {
    for (const { source, stretch, note } of gapsOn(desk, site)) {
      const key = `${site.line} ${String(stretch)}`;
      if (!stretch?.overlaps(site.stretch) || remarks.has(key)) continue;
      const more = note === undefined ? '' : ` ${note}`;
      const phrase = {
        en: `Radio gap from km ${String(stretch.from)} to ${String(stretch.to)}, according to ${source.en}.${more}`,
        de: `Funkversorgungslücke in ${String(stretch)} laut ${source.de}.${more}`,
      };
      remarks.set(key, { code: 'radio-gap', phrase });
    }
  }
  return [...remarks.values()];
}
