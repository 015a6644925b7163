import { MM, type Pdf } from './pdf';
import type { Placed } from './strips';
import { drawText, INK, shortened, type TypeStyle, widthOf } from './type';

/** The type area of a page. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** The wide margin is where the sheets are punched. */
export const PORTRAIT: Frame = { left: 25 * MM, top: 20 * MM, width: 168 * MM, height: 253 * MM };
export const LANDSCAPE: Frame = { left: 15 * MM, top: 22 * MM, width: 267 * MM, height: 164 * MM };

export interface Furniture {
  /** At the foot of each page. The name gives way where the line is too short. */
  name: string;
  edition: string;
  /** In red at the top of each page. */
  warning?: string;
}

const FOOT: TypeStyle = { size: 8, color: INK.quiet };
const WARNING: TypeStyle = { size: 11, font: 'bold', color: INK.alert };

function drawFurniture(pdf: Pdf, { left, top, width, height }: Frame, furniture: Furniture, count: string): void {
  const { name, edition, warning } = furniture;
  const y = top + height + 7 * MM;
  const room = width - widthOf(pdf, ` · ${edition} ${count}`, FOOT) - 5 * MM;
  pdf
    .moveTo(left, y)
    .lineTo(left + width, y)
    .lineWidth(0.4)
    .stroke(INK.rule);
  drawText(pdf, `${shortened(pdf, name, room, FOOT)} · ${edition}`, left, y + 3, FOOT);
  drawText(pdf, count, left + width - widthOf(pdf, count, FOOT), y + 3, FOOT);
  if (warning) drawText(pdf, warning, left + (width - widthOf(pdf, warning, WARNING)) / 2, top - 11 * MM, WARNING);
}

/** Adds the pages to a document that has none yet. */
export function drawPages(pdf: Pdf, pages: readonly Placed[][], frame: Frame, furniture: Furniture): void {
  for (const [index, page] of pages.entries()) {
    pdf.addPage();
    for (const { strip, top } of page) {
      strip.draw(pdf, frame.left, frame.top + top);
      if (strip.isMarked) pdf.rect(frame.left + frame.width + 3 * MM, frame.top + top, 2, strip.height).fill('black');
    }
    drawFurniture(pdf, frame, furniture, `Seite ${index + 1} von ${pages.length}`);
  }
}
