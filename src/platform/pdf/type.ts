import { type FontName, printable } from './fonts';
import type { Pdf } from './pdf';

export const INK = { text: '#111111', quiet: '#555555', rule: '#999999', shade: '#ececec', alert: '#b3261e' };

export interface TypeStyle {
  size: number;
  font?: FontName;
  color?: string;
}

export interface TextLine {
  text: string;
  /** Where it begins and ends in the text that was broken. */
  from: number;
  to: number;
}

export const leadingOf = ({ size }: TypeStyle): number => size * 1.4;

export const widthOf = (pdf: Pdf, text: string, { font = 'regular', size }: TypeStyle): number =>
  pdf.font(font).fontSize(size).widthOfString(printable(text));

/** One line, whatever its length. */
export function drawText(pdf: Pdf, text: string, x: number, y: number, style: TypeStyle): void {
  if (text === '') return;
  pdf.font(style.font ?? 'regular').fontSize(style.size);
  pdf.fillColor(style.color ?? INK.text).text(printable(text), x, y, { lineBreak: false });
}

// A line may end after a blank, or after a hyphen between letters.
const WORD = /\n|[^ \t\n]+?(?:(?<=\p{L})-(?=\p{L})|(?=[ \t\n])|$)/gu;

export const wordsOf = (text: string): string[] => text.match(WORD) ?? [];

/** The text in lines of at most this width. A word that is wider than a line is cut. */
export function breakLines(pdf: Pdf, text: string, width: number, style: TypeStyle): TextLine[] {
  const lines: TextLine[] = [];
  let [from, to, used] = [0, 0, 0];
  const endLine = (next: number) => {
    lines.push({ text: text.slice(from, to), from, to });
    [from, to, used] = [next, next, 0];
  };
  const add = (piece: string, at: number, pieceWidth: number) => {
    if (to > from) used += widthOf(pdf, text.slice(to, at), style);
    else from = at;
    if (to > from && used + pieceWidth > width) endLine(at);
    used += pieceWidth;
    to = at + piece.length;
  };
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const wordWidth = word === '\n' ? 0 : widthOf(pdf, word, style);
    if (word === '\n') endLine(index + 1);
    else if (wordWidth <= width) add(word, index, wordWidth);
    else
      for (const letter of word.matchAll(/./gsu)) add(letter[0], index + letter.index, widthOf(pdf, letter[0], style));
  }
  endLine(to);
  return lines;
}

/** The text on one line, with an ellipsis where it is too long. */
export function shortened(pdf: Pdf, text: string, width: number, style: TypeStyle): string {
  if (widthOf(pdf, text, style) <= width) return text;
  return `${breakLines(pdf, text, width - widthOf(pdf, ' …', style), style)[0]?.text ?? ''} …`;
}
