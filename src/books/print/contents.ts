import { PORTRAIT } from '../../platform/pdf/pages';
import { MM, type Pdf } from '../../platform/pdf/pdf';
import type { Placed, Strip } from '../../platform/pdf/strips';
import { breakLines, drawText, INK, leadingOf, type TypeStyle, widthOf } from '../../platform/pdf/type';

interface Entry {
  strip: Strip;
  text: string;
  level: number;
  destination: string;
}

/** The page numbers have a column of their own, so the contents' length does not depend on them. */
const NUMBER_COLUMN = 12 * MM;
const INDENT = 5 * MM;

/** The table of contents and the bookmarks, both made from the headings as they are set. */
export class Contents {
  private readonly entries: Entry[] = [];
  private readonly pageOf = new Map<Strip, number>();
  private readonly openBookmarks: PDFKit.PDFOutline[] = [];

  constructor(private readonly pdf: Pdf) {}

  /** The heading's first strip, which now also sets its bookmark when it is drawn. */
  enter(heading: Strip, text: string, level: number): Strip {
    const destination = `heading-${this.entries.length}`;
    const strip: Strip = {
      ...heading,
      draw: (pdf, x, y) => {
        heading.draw(pdf, x, y);
        pdf.addNamedDestination(destination, 'XYZ', 0, y - 10, 0);
        // pdfkit measures `left` from the right edge; its typings know neither option.
        const position = { expanded: level === 0, top: y - 10, left: pdf.page.width };
        this.openBookmarks[level] = (this.openBookmarks[level - 1] ?? pdf.outline).addItem(text, position);
      },
    };
    this.entries.push({ strip, text, level, destination });
    return strip;
  }

  /** A line for each heading entered so far. */
  strips(): Strip[] {
    return this.entries.flatMap((entry, index) =>
      this.lines(entry, (this.entries[index + 1]?.level ?? 0) > entry.level),
    );
  }

  /** Must be called before the contents are drawn. */
  learnPages(pages: readonly Placed[][]): void {
    for (const [index, page] of pages.entries()) for (const { strip } of page) this.pageOf.set(strip, index + 1);
  }

  private lines({ strip, text, level, destination }: Entry, hasChildren: boolean): Strip[] {
    const style: TypeStyle = { size: 9.5, font: level === 0 ? 'bold' : 'regular' };
    const height = leadingOf(style);
    const lines = breakLines(this.pdf, text, PORTRAIT.width - level * INDENT - NUMBER_COLUMN, style);
    return lines.map((line, index) => ({
      height,
      gapAbove: index > 0 ? 0 : level === 0 ? 6 : 1,
      keepsWithNext: hasChildren || index < lines.length - 1,
      draw: (pdf, x, y) => {
        const left = x + level * INDENT;
        drawText(pdf, line.text, left, y, style);
        pdf.goTo(x, y, PORTRAIT.width, height, destination);
        if (index < lines.length - 1) return;
        const page = String(this.pageOf.get(strip));
        const right = x + PORTRAIT.width - widthOf(pdf, page, style);
        const baseline = y + style.size * 1.05;
        pdf.moveTo(right - 4, baseline).lineTo(left + widthOf(pdf, line.text, style) + 4, baseline);
        pdf.lineWidth(0.6).dash(0.6, { space: 2.4 }).stroke(INK.rule).undash();
        drawText(pdf, page, right, y, style);
      },
    }));
  }
}
