import type { Pdf } from './pdf';

/** A slice across the page that is never cut, mostly one line. Pages are filled with strips before any is drawn. */
export interface Strip {
  height: number;
  /** Dropped at the top of a page. */
  gapAbove?: number;
  startsPage?: boolean;
  keepsWithNext?: boolean;
  /** Repeated above this strip where it opens a page. */
  head?: readonly Strip[];
  /** Gets a bar in the margin. */
  isMarked?: boolean;
  /** `x` and `y` are its upper left corner. */
  draw(pdf: Pdf, x: number, y: number): void;
}

/** A strip and its distance from the top of the type area. */
export interface Placed {
  strip: Strip;
  top: number;
}

const heightOf = (strips: readonly Strip[]): number =>
  strips.reduce((sum, { height, gapAbove = 0 }) => sum + height + gapAbove, 0);

/** Runs of strips that should share a page. */
function runsOf(strips: readonly Strip[]): Strip[][] {
  const runs: Strip[][] = [];
  for (const strip of strips) {
    const last = runs.at(-1);
    if (last?.at(-1)?.keepsWithNext && !strip.startsPage) last.push(strip);
    else runs.push([strip]);
  }
  return runs;
}

/** Fills pages of this height. A run that no page could hold begins where it stands and is cut where it must be. */
export function paginate(strips: readonly Strip[], pageHeight: number): Placed[][] {
  const pages: Placed[][] = [];
  let page: Placed[] = [];
  let used = 0;
  const place = (strip: Strip) => {
    const top = page.length === 0 ? 0 : used + (strip.gapAbove ?? 0);
    page.push({ strip, top });
    used = top + strip.height;
  };
  const turnFor = ({ head = [] }: Strip) => {
    page = [];
    used = 0;
    pages.push(page);
    head.forEach(place);
  };
  for (const run of runsOf(strips)) {
    const isCut = heightOf(run[0]?.head ?? []) + heightOf(run) > pageHeight;
    const opening = heightOf(isCut ? run.slice(0, 8) : run);
    for (const [index, strip] of run.entries()) {
      const needed = index === 0 ? opening : isCut ? heightOf([strip]) : 0;
      if (pages.length === 0 || strip.startsPage || (needed > 0 && used + needed > pageHeight)) turnFor(strip);
      place(strip);
    }
  }
  return pages;
}
