import type { Run } from '../content/wording';
import { INK, type Pen, type Strip, type Style } from './pen';

/** Something that stays whole on one line. */
interface Piece {
  width: number;
  hasCaption?: boolean;
  draw: (x: number, baseline: number) => void;
}

/** Room in an empty text field, in ems. */
const ENTRY_WIDTH = { narrow: 4.5, wide: 10, line: Infinity };

/** Sets an Auftrag's runs in lines: printed words, text fields on their rules with captions below, and boxes. */
export class ClauseLines {
  private readonly lines: { piece: Piece; x: number }[][] = [];
  private used = Infinity;
  private readonly gap: number;
  private readonly caption: Style;

  constructor(
    private readonly pen: Pen,
    private readonly left: number,
    private readonly width: number,
    private readonly print: Style,
  ) {
    this.gap = print.size * 0.35;
    this.caption = { size: Math.max(4.6, print.size * 0.58), ink: INK.faint };
  }

  set(runs: readonly Run[]): Strip[] {
    for (const [index, run] of runs.entries()) {
      if (run.kind === 'entry') this.entry(run);
      else if (run.kind === 'box') this.box(run, runs[index + 1]);
      else this.words(run.text, run.unused);
    }
    const { size } = this.print;
    return this.lines.map((line) => ({
      height: size * 1.45 + (line.some(({ piece }) => piece.hasCaption) ? this.caption.size * 1.15 : 0),
      draw: (top) => line.forEach(({ piece, x }) => piece.draw(this.left + x, top + size * 1.1)),
    }));
  }

  private get room(): number {
    return this.width - this.used;
  }

  private place(piece: Piece, needed = piece.width): void {
    if (needed > this.room + 0.01) {
      this.lines.push([]);
      this.used = 0;
    }
    this.lines.at(-1)?.push({ piece, x: this.used });
    this.used += piece.width + this.gap;
  }

  private strike(x: number, baseline: number, width: number): void {
    const y = baseline - this.print.size * 0.3;
    this.pen.line(x - 1, y, x + width + 1, y, 1, INK.written);
  }

  private words(text: string, unused: Run['unused']): void {
    const style = unused ? { ...this.print, ink: INK.faint } : this.print;
    let rest = text;
    while (rest !== '') {
      const fitsHere = this.pen.width(rest.split(' ', 1).join(''), style) <= this.room;
      const [part = rest] = this.pen.wrap(rest, fitsHere ? this.room : this.width, style);
      const width = this.pen.width(part, style);
      const draw = (x: number, baseline: number) => {
        this.pen.write(part, x, baseline, style);
        if (unused === 'struck') this.strike(x, baseline, width);
      };
      this.place({ width, draw });
      rest = rest.slice(part.length).trimStart();
    }
  }

  private entry({ text, caption, size, unused }: Extract<Run, { kind: 'entry' }>): void {
    const style = { size: this.print.size * 1.08, bold: true, ink: INK.written };
    const parts = this.pen.wrap(text, this.width - 4, style);
    const needed = Math.max(this.pen.width(parts[0] ?? '', style), this.pen.width(caption, this.caption)) + 4;
    const restOfLine = this.room >= Math.max(needed, this.width / 3) ? this.room : this.width;
    const wanted = size === 'line' ? restOfLine : Math.max(needed, ENTRY_WIDTH[size] * this.print.size);
    const width = parts.length > 1 ? this.width : Math.min(wanted, this.width);
    for (const [index, part] of parts.entries()) {
      const hasCaption = index === parts.length - 1;
      const draw = (x: number, baseline: number) => {
        const rule = baseline + this.print.size * 0.28;
        this.pen.write(part, x + 2, baseline, style);
        this.pen.line(x, rule, x + width, rule, 0.35, INK.faint);
        if (hasCaption) this.pen.writeLater(caption, x + 2, rule + this.caption.size * 0.95, this.caption);
        if (unused === 'struck') this.strike(x, baseline, width);
      };
      this.place({ width, hasCaption, draw });
    }
  }

  private box({ number, ticked }: Extract<Run, { kind: 'box' }>, next: Run | undefined): void {
    const side = this.print.size * 0.95;
    const width = Math.max(side, this.pen.width(number, this.caption));
    const draw = (x: number, baseline: number) => {
      this.pen.checkbox(x + (width - side) / 2, baseline - side * 0.85, side, ticked);
      this.pen.writeLater(number, x, baseline + this.print.size * 0.28 + this.caption.size * 0.95, this.caption);
    };
    // A box at the end of a line would seem to belong to the words before it.
    const label = next?.kind === 'words' ? this.gap + this.pen.width(next.text, this.print) : 0;
    this.place({ width, hasCaption: true, draw }, Math.min(this.width, width + label));
  }
}
