import type { Pdf } from './pdf';
import type { Strip } from './strips';
import { breakLines, drawText, leadingOf, type TextLine, type TypeStyle } from './type';

export interface ParagraphStyle extends TypeStyle {
  indent?: number;
  gapAbove?: number;
  keepsWithNext?: boolean;
}

export interface Paragraph {
  text: string;
  style: ParagraphStyle;
  /** Hangs before the first line, as in a list. */
  marker?: string;
  isMarked?: (line: TextLine) => boolean;
}

/** No line is left alone at the foot or the top of a page. */
export function paragraphStrips(pdf: Pdf, { text, style, marker, isMarked }: Paragraph, width: number): Strip[] {
  const { indent = 0, gapAbove, keepsWithNext } = style;
  const inset = indent + (marker === undefined ? 0 : style.size * Math.max(1.8, marker.length * 0.65));
  return breakLines(pdf, text, width - inset, style).map((line, index, { length }) => ({
    height: leadingOf(style),
    gapAbove: index === 0 ? gapAbove : 0,
    keepsWithNext: keepsWithNext === true || (index < length - 1 && (index === 0 || index === length - 2)),
    isMarked: isMarked?.(line),
    draw(_, x, y) {
      if (index === 0 && marker !== undefined) drawText(pdf, marker, x + indent, y, style);
      drawText(pdf, line.text, x + inset, y, style);
    },
  }));
}
