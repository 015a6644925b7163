import type { Book } from '../dossier/document';
import type { Crossing, Signal } from '../dossier/documents/equipment';
import { BLOCK_TYPES, CROSSING_PROTECTION, labelOf } from '../dossier/documents/vocabulary';
import { bookStretch, isOfKind, linesOfBook, placesAlong, stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { Km } from '../values/km';
import type { Stretch } from '../values/stretch';
import { bookRadioMarks, laMarks, type Mark, registerMarks } from './marks';
import { Lanes, scaleThrough, textWidth } from './scale';
import { signalPosition } from './signal-position';

const LANE = { place: 28, signal: 26, crossing: 13, mark: 25 };
const MARK_ORDER: Mark['kind'][] = ['order', 'error', 'warning', 'la', 'radio-gap'];

const ACROSS_THE_PAGE = 1240;
export const IN_A_COLUMN = 800;
/** A picture shrinks with its place down to this share, at which its labels can still be read. Below that it scrolls. */
const LEAST_SHARE = 0.75;

export interface PictureOptions {
  /** The room that it is laid out for. It takes more where things would collide. */
  width?: number;
  /** Default: all that there is to draw. */
  stretch?: Stretch;
  /** Whose signals, crossings and block sections are drawn. */
  books?: readonly Book[];
  marks?: readonly Mark[];
  signalHref?: (signal: Signal) => string | undefined;
  crossingHref?: (crossing: Crossing) => string | undefined;
}

const lengthOf = ({ stretch }: Mark): number => stretch.to.metres - stretch.from.metres;

function thingsOn(network: Network, line: string, { stretch, books = [], marks = [] }: PictureOptions) {
  const isShown = (metres: number) => !stretch || (stretch.from.metres <= metres && metres <= stretch.to.metres);
  const onLine = <T extends { line: string }>(items: T[] | undefined) =>
    (items ?? []).filter((item) => item.line === line);
  return {
    places: placesAlong(network, line).filter(({ km }) => isShown(km.metres)),
    signals: books
      .flatMap((book) => book.signals ?? [])
      .flatMap((signal) => {
        const metres = signalPosition(network, signal, line);
        return metres === undefined ? [] : [{ signal, metres }];
      }),
    crossings: books
      .flatMap((book) => onLine(book.crossings))
      .map((crossing) => ({ crossing, metres: Km.parse(crossing.km).metres })),
    sections: books
      .flatMap((book) => onLine(book.blockSections))
      .flatMap((section) => {
        const reach = stretchOf(network, section);
        return reach
          ? [{ stretch: reach, label: section.blockType ? BLOCK_TYPES[section.blockType] : 'Block unbekannt' }]
          : [];
      }),
    marks: marks
      .filter((mark) => !stretch || stretch.touches(mark.stretch))
      .sort((a, b) => MARK_ORDER.indexOf(a.kind) - MARK_ORDER.indexOf(b.kind) || lengthOf(b) - lengthOf(a)),
  };
}

/** What the partial `line-picture` draws: km rise to the right, and a signal stands on its trains' right-hand side. */
export function linePicture(network: Network, line: string, options: PictureOptions = {}) {
  const things = thingsOn(network, line, options);
  const ends = (options.stretch ? [options.stretch] : things.marks.map(({ stretch }) => stretch)).flatMap(
    ({ from, to }) => [from, to],
  );
  const scale = scaleThrough(
    [
      ...[...things.places.map(({ km }) => km), ...ends].map(({ metres }) => metres),
      ...[...things.signals, ...things.crossings].map(({ metres }) => metres),
    ],
    options.width ?? ACROSS_THE_PAGE,
  );
  const lanes = { places: new Lanes(), a: new Lanes(), b: new Lanes(), crossings: new Lanes(), marks: new Lanes() };
  const span = ({ from, to }: Stretch, inset: number) => {
    const middle = (scale.x(from.metres) + scale.x(to.metres)) / 2;
    const width = Math.max(10, scale.x(to.metres) - scale.x(from.metres) - 2 * inset);
    return { x: middle - width / 2, width, middle };
  };

  const places = things.places.map(({ place, km }) => {
    const [x, label] = [scale.x(km.metres), place.name ?? place.code];
    const y = 14 + LANE.place * lanes.places.take(x, textWidth(label.padEnd(7)));
    return { code: place.code, x, y, guideY: y + 16, label, km: String(km), isStation: isOfKind(place, 'Bf', 'Bft') };
  });
  const signals = things.signals.map(({ signal, metres }) => {
    const [x, side] = [scale.x(metres), signal.direction ?? 'a'];
    const label = signal.place === undefined ? `${signal.kind ?? ''} ${signal.name}`.trim() : signal.name;
    return {
      signal,
      x,
      label,
      facing: side === 'a' ? 1 : -1,
      lane: lanes[side].take(x, Math.max(20, textWidth(label))),
    };
  });
  const zoneY = 6 + LANE.place * lanes.places.count;
  const trackY = zoneY + 14 + LANE.signal * lanes.b.count;
  const crossingsY = trackY + 14 + LANE.signal * lanes.a.count;
  const crossings = things.crossings.map(({ crossing, metres }) => {
    const x = scale.x(metres);
    const y = crossingsY + 13 + LANE.crossing * lanes.crossings.take(x, textWidth(crossing.km));
    const details = [crossing.name, crossing.protection && labelOf(CROSSING_PROTECTION, crossing.protection)];
    const title = [`BÜ km ${crossing.km}`, ...details].filter(Boolean).join(', ');
    return { x, y, trackY, guideY: y - 10, label: crossing.km, title, href: options.crossingHref?.(crossing) };
  });
  const sectionsY = crossingsY + 8 + LANE.crossing * lanes.crossings.count;
  const marksY = sectionsY + (things.sections.length > 0 ? 30 : 0);
  const marks = things.marks.map(({ stretch, ...mark }) => {
    const bar = span(stretch, 4);
    return {
      ...mark,
      ...bar,
      y: marksY + LANE.mark * lanes.marks.take(bar.middle, Math.max(bar.width, textWidth(mark.label))),
    };
  });
  const { name = '', tracks = 1 } = network.content('line', line) ?? {};

  return {
    title: `Strecke ${line} ${name}`.trim(),
    line,
    width: scale.width,
    leastWidth: Math.round(scale.width * LEAST_SHARE),
    height: marksY + LANE.mark * lanes.marks.count,
    trackY,
    tracks: tracks > 1 ? [trackY - 2.5, trackY + 2.5] : [trackY],
    zone: { y: zoneY, height: crossingsY - zoneY },
    places,
    stations: places.flatMap(({ code, x }) => {
      const xs = signals.filter(({ signal }) => signal.place === code).map((signal) => signal.x);
      const [from, to] = [Math.min(x, ...xs) - 20, Math.max(x, ...xs) + 20];
      return xs.length > 0 ? [{ x: from, width: to - from }] : [];
    }),
    signals: signals.map(({ signal, lane, ...drawn }) => {
      const y = trackY + drawn.facing * (14 + LANE.signal * lane);
      const where = [
        signal.place && network.placeName(signal.place),
        signal.km ? `km ${signal.km}` : 'km nicht bekannt',
      ];
      const title = [`${signal.kind ?? 'Signal'} ${signal.name}`, ...where].filter(Boolean).join(', ');
      return { ...drawn, y, labelY: y + (drawn.facing > 0 ? 16 : -8), title, href: options.signalHref?.(signal) };
    }),
    crossings,
    sections: things.sections.map(({ stretch, label }) => ({ ...span(stretch, 3), y: sectionsY, label })),
    marks,
  };
}

export type LinePicture = ReturnType<typeof linePicture>;

/** One picture for each line of a book, with the La and the radio gaps. `marks` adds findings or standing orders. */
export function bookPictures(
  network: Network,
  book: Book,
  {
    marks,
    ...options
  }: Pick<PictureOptions, 'width' | 'signalHref' | 'crossingHref'> & { marks?: (line: string) => Mark[] } = {},
): LinePicture[] {
  return linesOfBook(network, book).flatMap((line) => {
    const stretch = bookStretch(network, book, line);
    if (!stretch) return [];
    const standing = [
      ...laMarks(network, line),
      ...registerMarks(network, line),
      ...bookRadioMarks(network, book, line),
    ];
    return [
      linePicture(network, line, {
        ...options,
        stretch,
        books: [book],
        marks: [...(marks?.(line) ?? []), ...standing],
      }),
    ];
  });
}
