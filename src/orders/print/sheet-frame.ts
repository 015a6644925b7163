import type { Box } from '../../rulebook/forms/form-shape';
import type { FormFace, Sheet } from '../content/wording';
import { heightOf, INK, PAGE, type Pen, type Strip } from './pen';
import { type BodyRow, bodyPages } from './sheet-body';

export type Entries = Partial<Record<Box['holds'], string | undefined>>;

/** Says that a sheet is not, or no longer, an order to act on. */
export interface Stamp {
  headline: string;
  detail: string;
  watermark?: string;
  isCrossedOut?: boolean;
}

export interface SheetContent {
  form: FormFace;
  side: Sheet['side'];
  rows: BodyRow[];
  entries: Entries;
  /** Beside the title, such as `Kopie`. */
  remark?: string | undefined;
  stamp?: Stamp | undefined;
  /** Type sizes for the body, the preferred one first. */
  sizes: readonly number[];
}

/** Shares of a row's width. The driver's and the dispatcher's names fill a row of their own. */
const SHARES: Record<Box['holds'], number> = {
  train: 21,
  location: 36,
  sheetCount: 19,
  issuerLocation: 24,
  driver: 50,
  dispatcher: 50,
  date: 15,
  time: 12,
  method: 20,
  identifier: 29,
};

const LABEL = { size: 6.5, ink: INK.faint };
const GAP = 6;

function boxRow(pen: Pen, boxes: readonly Box[], entries: Entries): Strip {
  const total = boxes.reduce((sum, { holds }) => sum + SHARES[holds], 0);
  const cells = boxes.map(({ holds, letter, label }) => {
    const width = (PAGE.width * SHARES[holds]) / total;
    const text = entries[holds] ?? '';
    const style = { size: holds === 'identifier' || holds === 'train' ? 15 : 10.5, bold: true, ink: INK.written };
    // A code is cited and searched for, so it shrinks rather than breaks.
    if (holds === 'identifier') style.size *= Math.min(1, (width - 9) / pen.width(text, style));
    const caption = letter === undefined ? label : `${letter}  ${label}`;
    return { width, caption, style, lines: pen.wrap(text, width - 8, style) };
  });
  const height = Math.max(36, ...cells.map(({ lines, style }) => 19 + lines.length * style.size * 1.25));
  return {
    height,
    draw: (top) => {
      let x = PAGE.left;
      for (const { width, caption, style, lines } of cells) {
        pen.frame(x, top, width, height, 0.9);
        pen.write(caption, x + 4, top + 9, LABEL);
        lines.forEach((line, index) => pen.write(line, x + 4, top + 26 + index * style.size * 1.25, style));
        x += width;
      }
    },
  };
}

function titleStrip(pen: Pen, { form, side, remark }: SheetContent): Strip {
  return {
    height: 24,
    draw: (top) => {
      pen.write(side.title, PAGE.left, top + 17, { size: 18, bold: true });
      const [text, style] = [remark ?? `nach ${form.title}`, remark ? { size: 11, bold: true } : LABEL];
      pen.write(text, PAGE.left + PAGE.width - pen.width(text, style), top + 17, style);
    },
  };
}

function banner(pen: Pen, { headline, detail }: Stamp): Strip {
  const style = { size: 13, bold: true, ink: '#ffffff' };
  const lines = pen.wrap(headline, PAGE.width - 16, style);
  const height = 20 + lines.length * 16;
  return {
    height: height + GAP,
    draw: (top) => {
      pen.fill(PAGE.left, top, PAGE.width, height, INK.alarm);
      lines.forEach((line, index) => pen.write(line, PAGE.left + 8, top + 17 + index * 16, style));
      pen.write(detail, PAGE.left + 8, top + height - 7, { size: 8.5, ink: '#ffffff' });
    },
  };
}

function overprint(pen: Pen, { watermark, isCrossedOut }: Stamp, top: number): void {
  const right = PAGE.left + PAGE.width;
  if (isCrossedOut) {
    pen.line(PAGE.left, top, right, PAGE.bottom, 2.5, INK.alarm);
    pen.line(right, top, PAGE.left, PAGE.bottom, 2.5, INK.alarm);
  }
  if (watermark === undefined) return;
  const style = { size: 76, bold: true, ink: INK.alarm };
  const [x, y] = [PAGE.left + PAGE.width / 2, (top + PAGE.bottom) / 2];
  pen.pdf
    .save()
    .rotate(-50, { origin: [x, y] })
    .fillOpacity(0.2);
  pen.write(watermark, x - pen.width(watermark, style) / 2, y + 26, style);
  pen.pdf.restore();
}

function imprint(pen: Pen, rows: readonly BodyRow[]): void {
  const caveat = rows.some((row) => row.worded?.unconfirmed) ? ' † Der Wortlaut ist nur zum Teil belegt.' : '';
  pen.write(
    `Erstellt mit Bebu. Dies ist nicht der gedruckte Vordruck der DB.${caveat}`,
    PAGE.left,
    PAGE.bottom + 10,
    LABEL,
  );
}

function stack(strips: readonly Strip[], top: number): void {
  strips.reduce((y, strip) => (strip.draw(y), y + strip.height), top);
}

/** One Vordruck: a page, or several where its text is too long for one. The foot then follows the text's end. */
export function drawSheet(pen: Pen, content: SheetContent): void {
  const { form, side, rows, entries, stamp } = content;
  const headBoxes = form.head.map((box) =>
    box.holds === 'location' ? { ...box, label: side.locationLabel ?? box.label } : box,
  );
  const isName = ({ holds }: Box) => holds === 'driver' || holds === 'dispatcher';
  const top = [titleStrip(pen, content), ...(stamp ? [banner(pen, stamp)] : [])];
  const head = [...top, boxRow(pen, headBoxes, entries)];
  const foot = [form.foot.filter(isName), form.foot.filter((box) => !isName(box))].map((boxes) =>
    boxRow(pen, boxes, entries),
  );
  const bodyTop = PAGE.top + heightOf(head) + GAP;
  const footTop = PAGE.bottom - heightOf(foot);
  const pages = bodyPages(pen, rows, footTop - GAP - bodyTop, content.sizes);

  for (const [index, body] of pages.entries()) {
    pen.pdf.addPage();
    stack(head, PAGE.top);
    stack(body, bodyTop);
    pen.frame(PAGE.left, bodyTop, PAGE.width, heightOf(body), 0.9);
    if (index === pages.length - 1) stack(foot, footTop);
    else pen.write('Fortsetzung auf der nächsten Seite', PAGE.left, footTop + 14, { size: 12, bold: true });
    if (pages.length > 1) {
      pen.write(`Seite ${index + 1}/${pages.length} dieses Vordrucks`, PAGE.left + 420, PAGE.bottom + 10, LABEL);
    }
    imprint(pen, rows);
    pen.finishPage();
    if (stamp) overprint(pen, stamp, PAGE.top + heightOf(top));
  }
}
