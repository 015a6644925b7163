import type { Whereabouts } from '../../dossier/documents/common-fields';
import { endsName, stretchOf } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { isInForce } from '../../values/day';
import type { Phrase } from '../../values/phrase';
import type { Stretch } from '../../values/stretch';
import { booksAround, type Desk } from './desk';
import type { Site } from './restrictions';
import type { Remark } from './verdict';

const SOURCES = {
  la: { en: 'the La', de: 'La' },
  operator: { en: 'the radio operator', de: 'Funkbetreiber' },
  book: { en: 'the book', de: 'Buch' },
};

function gapsOn(desk: Desk, { line, direction }: Site): (Whereabouts & { source: Phrase; note?: string })[] {
  const { network } = desk;
  return [
    ...network
      .naming('la', 'line', line)
      .filter(({ content }) => content.kind === 'radio-gap' && (direction ?? content.direction) === content.direction)
      .map(({ content }) => ({ ...content, source: SOURCES.la })),
    ...(network.content('radio-coverage', line)?.gaps ?? [])
      .filter((gap) => isInForce(gap, network.day))
      .map((gap) => ({ ...gap, source: SOURCES.operator })),
    ...booksAround(desk)
      .flatMap((book) => book.radioGaps ?? [])
      .filter((gap) => gap.line === line)
      .map((gap) => ({ ...gap, source: SOURCES.book })),
  ];
}

/** No more exactly than its document says. */
function whereIs(network: Network, { fromKm, between, place = '' }: Whereabouts, stretch: Stretch): Phrase {
  if (fromKm !== undefined) {
    return { en: `from km ${String(stretch.from)} to ${String(stretch.to)}`, de: `in ${String(stretch)}` };
  }
  const name = between ? endsName(network, between) : network.placeName(place);
  return { en: `at ${name}`, de: `${between ? 'im Abschnitt' : 'in'} ${name}` };
}

/** Each gap once, whichever document names it: where they disagree, the dispatcher should know of all. */
export function radioGapsAt(desk: Desk, sites: readonly Site[]): Remark[] {
  const remarks = new Map<string, Remark>();
  for (const site of sites) {
    for (const { source, note = '', ...gap } of gapsOn(desk, site)) {
      const stretch = stretchOf(desk.network, gap);
      const key = `${site.line} ${String(stretch)}`;
      if (!stretch?.overlaps(site.stretch) || remarks.has(key)) continue;
      const where = whereIs(desk.network, gap, stretch);
      const phrase = {
        en: `Radio gap ${where.en}, according to ${source.en}. ${note}`.trim(),
        de: `Funkversorgungslücke ${where.de} laut ${source.de}. ${note}`.trim(),
      };
      remarks.set(key, { code: 'radio-gap', phrase });
    }
  }
  return [...remarks.values()];
}
