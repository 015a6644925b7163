import { drawPages, LANDSCAPE } from '../platform/pdf/pages';
import { paragraphStrips, type ParagraphStyle } from '../platform/pdf/paragraph';
import { type Pdf, renderPdf } from '../platform/pdf/pdf';
import { paginate, type Strip } from '../platform/pdf/strips';
import { type Row, tableStrips } from '../platform/pdf/table';
import { instantOf } from '../values/day';
import { LA_COLUMNS, type LaPart, type LaRow } from './la-table';
import type { LaWeek } from './la-week';

const SHARES = [4, 21, 9, 17, 11, 8, 8, 22];

function cellsOf({ entry, number, places, km, what, appliesTo, from, to, reasons }: LaRow): Row {
  return [number, places, km, { text: what, isBold: entry.kind === 'speed' }, appliesTo, from, to, reasons];
}

/** The heading is part of the table's head, so that no page leaves the direction in doubt. */
function partStrips(pdf: Pdf, { heading, rows }: LaPart): Strip[] {
  const across = (text: string): Row => [{ text, span: LA_COLUMNS.length }];
  const table = {
    head: [across(heading), LA_COLUMNS.map((_, index) => String(index + 1)), LA_COLUMNS],
    rows: rows.length > 0 ? rows.map(cellsOf) : [across('Keine Einträge.')],
    shares: SHARES,
  };
  return tableStrips(pdf, table, LANDSCAPE.width, 14).map((strip, index) =>
    index > 0
      ? strip
      : {
          ...strip,
          draw(_, x, y) {
            strip.draw(pdf, x, y);
            pdf.outline.addItem(heading);
          },
        },
  );
}

export function renderLaPdf({ first, name, parts }: LaWeek): Promise<Buffer> {
  const options = {
    title: `La, ${name}`,
    createdAt: instantOf(first),
    layout: 'landscape',
    autoFirstPage: false,
  } as const;
  return renderPdf(options, (pdf) => {
    const text = (words: string, style: ParagraphStyle) =>
      paragraphStrips(pdf, { text: words, style }, LANDSCAPE.width);
    const strips = [
      ...text(`La – ${name}`, { size: 16, font: 'bold' }),
      ...text('Langsamfahrstellen und andere Besonderheiten. Geschwindigkeiten in km/h.', { size: 10 }),
      ...(parts.length === 0 ? text('In dieser Woche gibt es keine Einträge.', { size: 10, gapAbove: 14 }) : []),
      ...parts.flatMap((part) => partStrips(pdf, part)),
    ];
    drawPages(pdf, paginate(strips, LANDSCAPE.height), LANDSCAPE, { name: 'La', edition: name });
  });
}
