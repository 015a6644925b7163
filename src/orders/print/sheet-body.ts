import type { SheetRow, WordedBefehl, WordedClause } from '../content/wording';
import { ClauseLines } from './clause-lines';
import { heightOf, INK, PAGE, type Pen, type Strip } from './pen';

/** A Befehl on the sheet. Without `worded` it takes one line. */
export interface BodyRow extends Pick<SheetRow, 'number' | 'partOf' | 'title' | 'ticked'> {
  worded?: WordedBefehl | undefined;
}

const RIGHT = PAGE.left + PAGE.width;
const CLAUSE_LEFT = PAGE.left + 34;
const TEXT_LEFT = PAGE.left + 84;
const PADDING = 5;

function titleStrip(pen: Pen, row: BodyRow, size: number): Strip {
  const height = size * (row.ticked ? 1.9 : 1.55);
  const isShown = row.ticked || row.worded !== undefined;
  const style = { size: isShown ? size : size * 0.86, bold: isShown, ink: isShown ? INK.print : INK.faint };
  return {
    height,
    draw: (top) => {
      const baseline = top + height / 2 + size * 0.35;
      if (isShown) pen.fill(PAGE.left, top, PAGE.width, height, INK.tint);
      const indent = row.partOf === undefined ? PAGE.left : CLAUSE_LEFT;
      pen.line(indent, top, RIGHT, top, 0.6);
      const number = { ...style, bold: true };
      const numberLeft = row.partOf === undefined ? -pen.width(row.number, number) - 3 : 18;
      pen.write(row.number, CLAUSE_LEFT + numberLeft, baseline, number);
      pen.checkbox(CLAUSE_LEFT + 2, top + (height - size) / 2, size, row.ticked);
      const left = row.partOf === undefined ? CLAUSE_LEFT + 18 : TEXT_LEFT;
      pen.write(row.title + (row.worded?.unconfirmed ? ' †' : ''), left, baseline, style);
    },
  };
}

function clauseStrips(pen: Pen, clause: WordedClause, size: number, isFaint: boolean): Strip[] {
  const print = { size: isFaint ? size * 0.86 : size, ink: isFaint ? INK.faint : INK.print };
  const lines = new ClauseLines(pen, TEXT_LEFT, RIGHT - PADDING - TEXT_LEFT, print).set(clause.runs);
  const above = size * 0.3;
  return lines.map((line, index) => {
    const height = line.height + (index === lines.length - 1 ? above : 0);
    if (index > 0) return { ...line, height };
    return {
      height: height + above,
      draw: (top) => {
        pen.line(CLAUSE_LEFT, top, RIGHT, top, 0.3, INK.faint);
        if (clause.number !== undefined) {
          const baseline = top + above + print.size * 1.1;
          pen.checkbox(CLAUSE_LEFT + 2, baseline - size * 0.85, size, clause.ticked);
          pen.write(clause.number, CLAUSE_LEFT + 18, baseline, { ...print, size: size * 0.82, bold: true });
        }
        line.draw(top + above);
      },
    };
  });
}

function titledStrips(pen: Pen, row: BodyRow, size: number): Strip[] {
  const [first, ...rest] = (row.worded?.clauses ?? []).flatMap((clause) =>
    clauseStrips(pen, clause, size, row.ticked && !clause.ticked),
  );
  const title = titleStrip(pen, row, size);
  // No page ends between a title and its first line.
  const opening: Strip = {
    height: title.height + (first?.height ?? 0),
    draw: (top) => {
      title.draw(top);
      first?.draw(top + title.height);
    },
  };
  return [opening, ...rest];
}

/** A part such as 95.10 has no title on the form: its words stand right beside its box. */
function partStrips(pen: Pen, { number, clauses, unconfirmed }: WordedBefehl, size: number): Strip[] {
  const label = unconfirmed ? `${number}†` : number;
  return clauses.flatMap((clause, index) =>
    clauseStrips(pen, index > 0 ? clause : { ...clause, number: label }, size, false),
  );
}

function rowStrips(pen: Pen, row: BodyRow, size: number): Strip[] {
  const strips = row.worded?.partOf === undefined ? titledStrips(pen, row, size) : partStrips(pen, row.worded, size);
  return strips.map(({ height, draw }) => ({
    height,
    draw: (top) => {
      draw(top);
      if (row.ticked) pen.fill(PAGE.left - 4, top, 4, height + 0.2, INK.print);
    },
  }));
}

/**
 * The body in as few pages as legible type allows. To stay on one, it first sets smaller type, then leaves out the
 * Befehle that are not ticked. What still does not fit goes on to further pages.
 */
export function bodyPages(pen: Pen, rows: readonly BodyRow[], room: number, sizes: readonly number[]): Strip[][] {
  const needed = rows.filter((row) => row.ticked || row.worded);
  let strips: Strip[] = [];
  for (const shown of [rows, needed]) {
    for (const size of sizes) {
      strips = shown.flatMap((row) => rowStrips(pen, row, size));
      if (heightOf(strips) <= room) return [strips];
    }
  }
  const pages: Strip[][] = [];
  for (const strip of strips) {
    const page = pages.at(-1);
    if (page && heightOf(page) + strip.height <= room) page.push(strip);
    else pages.push([strip]);
  }
  return pages;
}
