import type { Pdf } from './pdf';
import type { Strip } from './strips';
import { breakLines, drawText, INK, leadingOf, type TypeStyle, widthOf, wordsOf } from './type';

export interface Cell {
  text: string;
  /** How many columns it takes. */
  span?: number;
  isBold?: boolean;
}

export type Row = readonly (string | Cell)[];

export interface Table {
  /** The last of these has one cell for each column. */
  head: readonly Row[];
  rows: readonly Row[];
  /** Each column's part of the width. Without them the content decides. */
  shares?: readonly number[];
  isMarked?: (row: number) => boolean;
}

const PADDING = { x: 3.5, y: 2.5 };
const SIZES = [9, 8, 7];
const SMALLEST = 6.5;
/** With less than the rest to spare, nearly every cell would wrap. */
const ROOM_FOR_WORDS = 0.85;
const WHOLE_ROW_LINES = 20;

const cellOf = (cell: string | Cell | undefined): Cell => (typeof cell === 'object' ? cell : { text: cell ?? '' });
const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

/** The largest type in which no word is cut, with the spare width shared among the columns that would wrap. */
function fit(pdf: Pdf, { head, rows, shares }: Table, width: number): { size: number; widths: number[] } {
  if (shares) return { size: 9, widths: shares.map((share) => (share * width) / sum(shares)) };
  const columns = (head.at(-1) ?? []).map((label, column) => {
    const widest = (texts: Iterable<string>, font: TypeStyle['font']) =>
      [...texts].reduce((most, text) => Math.max(most, widthOf(pdf, text, { size: 1, font })), 0);
    const texts = new Set(rows.map((row) => cellOf(row[column]).text));
    const word = Math.max(widest(wordsOf(cellOf(label).text), 'bold'), widest([...texts].flatMap(wordsOf), 'regular'));
    return { word, whole: Math.max(word, widest(texts, 'regular')) };
  });
  const padded = (length: number, size: number) => length * size + 2 * PADDING.x + 0.5;
  const leastAt = (size: number) => columns.map(({ word }) => Math.min(padded(word, size), width / 3));
  const size = SIZES.find((candidate) => sum(leastAt(candidate)) <= width * ROOM_FOR_WORDS) ?? SMALLEST;
  const least = leastAt(size);
  const wanted = columns.map(({ whole }, column) => Math.min(padded(whole, size), width) - (least[column] ?? 0));
  const widths = [...least];
  let spare = Math.max(0, width - sum(least));
  for (const [served, [column, want]] of [...wanted.entries()].sort((a, b) => a[1] - b[1]).entries()) {
    const granted = Math.min(want, spare / (wanted.length - served));
    widths[column] = (least[column] ?? 0) + granted;
    spare -= granted;
  }
  return { size, widths: widths.map((own) => (own * width) / sum(widths)) };
}

/** A row is one strip. Only a very tall one is given line by line, so that it can run over a page's end. */
function rowStrips(pdf: Pdf, row: Row, widths: readonly number[], size: number, isHead: boolean): Strip[] {
  let column = 0;
  const cells = row.map(cellOf).map(({ text, span = 1, isBold = isHead }) => {
    const style: TypeStyle = { size, font: isBold ? 'bold' : 'regular' };
    const left = sum(widths.slice(0, column));
    const room = sum(widths.slice(column, (column += span))) - 2 * PADDING.x;
    return { left, style, lines: breakLines(pdf, text, room, style) };
  });
  const count = Math.max(1, ...cells.map(({ lines }) => lines.length));
  const step = count <= WHOLE_ROW_LINES ? count : 1;
  const [width, leading] = [sum(widths), leadingOf({ size })];
  const edges = [...cells.map(({ left }) => left), width];
  return Array.from({ length: count / step }, (_, index) => {
    const [isFirst, isLast] = [index === 0, index + step === count];
    const above = isFirst ? PADDING.y : 0;
    const height = above + step * leading + (isLast ? PADDING.y : 0);
    return {
      height,
      keepsWithNext: isHead || !isLast,
      draw(_pdf, x, y) {
        if (isHead) pdf.rect(x, y, width, height).fill(INK.shade);
        for (const edge of edges) pdf.moveTo(x + edge, y).lineTo(x + edge, y + height);
        if (isFirst) pdf.moveTo(x, y).lineTo(x + width, y);
        if (isLast) pdf.moveTo(x, y + height).lineTo(x + width, y + height);
        pdf.lineWidth(0.4).stroke(INK.rule);
        for (const { left, style, lines } of cells) {
          for (const [at, { text }] of lines.slice(index, index + step).entries()) {
            drawText(pdf, text, x + left + PADDING.x, y + above + at * leading, style);
          }
        }
      },
    };
  });
}

/** A table whose rows stay whole and whose head is repeated on every page. */
export function tableStrips(pdf: Pdf, table: Table, width: number, gapAbove = 5): Strip[] {
  const { size, widths } = fit(pdf, table, width);
  const head = table.head.flatMap((row) => rowStrips(pdf, row, widths, size, true));
  const body = table.rows.flatMap((row, index) =>
    rowStrips(pdf, row, widths, size, false).map((strip) => ({ ...strip, head, isMarked: table.isMarked?.(index) })),
  );
  return [...head.map((strip, index) => (index === 0 ? { ...strip, gapAbove } : strip)), ...body];
}
