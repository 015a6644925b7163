import { type FontName, printable } from '../../platform/pdf/fonts';
import { MM, type Pdf } from '../../platform/pdf/pdf';

export const PAGE = { left: 14 * MM, width: 182 * MM, top: 11 * MM, bottom: 283 * MM };

export const INK = { print: '#000000', faint: '#555555', written: '#0b2a80', alarm: '#b3140d', tint: '#e9e9e9' };

export interface Style {
  size: number;
  bold?: boolean;
  ink?: string;
}

/** A band across the page. A page may break between two of them, never within one. */
export interface Strip {
  height: number;
  draw: (top: number) => void;
}

export const heightOf = (strips: readonly Strip[]): number => strips.reduce((sum, { height }) => sum + height, 0);

const graphemes = new Intl.Segmenter('de');

/** How many documents share shaped words before these are forgotten, which bounds the memory that they take. */
const SHAPED_FOR = 200;
let shaped = { documents: SHAPED_FOR, regular: {}, bold: {} };

/**
 * Shaping words is half of a sheet's time, and most are the form's own. pdfkit remembers them for one document only
 * and has no option to do otherwise, so its cache is replaced. Should that field go, sheets are merely slower.
 */
function shareShapedWords(pdf: Pdf): void {
  const empty = () => Object.create(null) as object;
  if (shaped.documents++ >= SHAPED_FOR) shaped = { documents: 1, regular: empty(), bold: empty() };
  for (const name of ['regular', 'bold'] satisfies FontName[]) {
    Object.assign((pdf.font(name) as Pdf & { _font?: object })._font ?? {}, { layoutCache: shaped[name] });
  }
}

/** Draws at exact positions, so that pdfkit never wraps, clips or adds a page of its own accord. */
export class Pen {
  private deferred: (() => void)[] = [];

  constructor(readonly pdf: Pdf) {
    shareShapedWords(pdf);
  }

  private use({ size, bold }: Style): Pdf {
    return this.pdf.font(bold ? 'bold' : 'regular').fontSize(size);
  }

  width(text: string, style: Style): number {
    return this.use(style).widthOfString(printable(text));
  }

  write(text: string, x: number, baseline: number, style: Style): void {
    if (text === '') return;
    this.use(style)
      .fillColor(style.ink ?? INK.print)
      .text(printable(text), x, baseline, { lineBreak: false, baseline: 'alphabetic' });
  }

  /** Field numbers are written last, so that a sentence copied from the PDF comes without them. */
  writeLater(text: string, x: number, baseline: number, style: Style): void {
    this.deferred.push(() => this.write(text, x, baseline, style));
  }

  finishPage(): void {
    for (const draw of this.deferred) draw();
    this.deferred = [];
  }

  /** Breaks at blanks and line ends, and inside a word only where it is wider than the line. */
  wrap(text: string, width: number, style: Style): string[] {
    const blank = this.width(' ', style);
    return text.split('\n').flatMap((paragraph) => {
      const lines: string[][] = [[]];
      let used = -blank;
      for (const word of paragraph.split(' ').flatMap((one) => this.pieces(one, width, style))) {
        const needed = this.width(word, style);
        if (used > 0 && used + blank + needed > width) {
          lines.push([]);
          used = -blank;
        }
        lines.at(-1)?.push(word);
        used += blank + needed;
      }
      return lines.map((words) => words.join(' '));
    });
  }

  private pieces(word: string, width: number, style: Style): string[] {
    if (this.width(word, style) <= width) return [word];
    const pieces: string[] = [];
    let used = Infinity;
    for (const { segment } of graphemes.segment(word)) {
      // Measured singly, letters miss their kerning, which can also widen a pair.
      const needed = this.width(segment, style) * 1.04;
      const isFull = used + needed > width;
      pieces.push((isFull ? '' : (pieces.pop() ?? '')) + segment);
      used = (isFull ? 0 : used) + needed;
    }
    return pieces;
  }

  line(x1: number, y1: number, x2: number, y2: number, weight = 0.4, ink = INK.print): void {
    this.pdf.moveTo(x1, y1).lineTo(x2, y2).lineWidth(weight).stroke(ink);
  }

  frame(x: number, y: number, width: number, height: number, weight = 0.6, ink = INK.print): void {
    this.pdf.rect(x, y, width, height).lineWidth(weight).stroke(ink);
  }

  fill(x: number, y: number, width: number, height: number, ink: string): void {
    this.pdf.rect(x, y, width, height).fill(ink);
  }

  checkbox(x: number, y: number, side: number, ticked: boolean): void {
    this.pdf.rect(x, y, side, side).lineWidth(0.7).fillAndStroke('#ffffff', INK.print);
    if (!ticked) return;
    const [near, far] = [side * 0.14, side * 0.86];
    this.line(x + near, y + near, x + far, y + far, 1.6, INK.written);
    this.line(x + near, y + far, x + far, y + near, 1.6, INK.written);
  }
}
