import { TextError } from '../../dossier/files/file-fault';
import { HEADER_WITHIN_ROWS } from './delimited';
import { type Header, HeaderFinder, type Layout } from './header';
import { Row, RowFault } from './row';

export interface Structure<F extends string = string> extends Layout<F> {
  /** Rows that say something about the rows below them, such as their line. */
  heading?: RegExp;
  /** Whether a row is only the second line of the cells above it. */
  continues?: (row: Row<F>, above: Row<F>) => boolean;
}

export interface RowTaker {
  /** `fault` is set where the row's cells do not line up with the header. */
  data(row: Row, fault?: RowFault): void;
  /** A line of text among the data, such as a footer. */
  caption(text: string, row: number): void;
}

const UNIT = /^(?:[([].*[)\]]|k?m|km\/h|[TD]{2}\.MM\.[JY]+|:?-+:?)$/i;
/** With all its digits. `1,17E+08` has lost some, and is left for the column's parser to refuse. */
const EXPONENT = /^-?\d(?:(?:[.,]\d+)?E[+-]0[0-3]|[.,]\d{7,}E\+0[4-8])$/i;
const NEEDS_CLEANING = /^['="]|E[+-]0\d$/i;
const TOTAL = /^(?:Total|Summe|Gesamt|Gesamtergebnis|Anzahl):?$/;

/** Undoes what protects a cell in a spreadsheet: the apostrophe before a would-be formula, and `="0080"`. */
function clean(cell: string): string {
  if (cell === '') return cell;
  const text = cell.trim();
  if (!NEEDS_CLEANING.test(text)) return text;
  if (EXPONENT.test(text)) return String(Number(text.replace(',', '.')));
  if (text.startsWith("'")) return text.replace(/^'(?=\s*[=+\-@＝＋－＠])/, '');
  return /^="([^"]*)"$/.exec(text)?.[1] ?? /^"([^"]*)" +$/.exec(cell)?.[1] ?? text;
}

/** Sorts the rows of one sheet into titles, headers, headings, captions and data. */
export class RowSorter {
  header: Header | undefined;
  private readonly finder: HeaderFinder;
  private readonly titles = new Set<string>();
  private nearest: { header: Header; row: number } | undefined;
  private above: string[] = [];
  private heading: string | undefined;
  /** Held back, because the next row may continue it. */
  private pending: Row | undefined;
  /** The header's row, until data follows: the next row may be its lower half. */
  private headerJustAbove: string[] | undefined;
  private hasShortRows = false;

  constructor(
    private readonly structure: Structure,
    private readonly taker: RowTaker,
    private readonly source: { separator?: string; sheetName?: string; isOneOfSeveral?: boolean },
  ) {
    this.finder = new HeaderFinder(structure);
    if (structure.heading?.test(source.sheetName ?? '')) this.heading = source.sheetName;
  }

  push(raw: readonly string[], number: number): void {
    const cells = raw.map(clean);
    const filled = cells.filter((cell) => cell !== '');
    if (filled.length === 0) return;
    if (this.isHeading(filled)) this.heading = filled.join(' ').replace(/\s+/g, ' ');
    else if (!this.header) this.seekHeader(cells, filled, number);
    else if (!this.isRepeat(cells, filled, number)) this.take(cells, filled, this.header, number);
  }

  /** `isOpenEnded`: the text stops without a line end, as a file does that was cut off. */
  end(isOpenEnded = false): void {
    const last = this.pending;
    if (!last || !isOpenEnded || this.hasShortRows || last.cells.length >= widthOf(last.header)) {
      this.flush();
      return;
    }
    const phrase = {
      en: 'The file ends in the middle of this row. It seems to be cut off.',
      de: 'Die Datei endet mitten in dieser Zeile. Sie ist wohl abgeschnitten.',
    };
    this.taker.data(last, new RowFault(last.header.cells[last.cells.length - 1] ?? '', phrase));
  }

  noHeader(): TextError {
    const header = this.nearest?.header ?? this.finder.match([]);
    const missing = this.finder.missing(header).join(', ');
    const found = header.cells.filter(Boolean).join(', ').slice(0, 300);
    const phrase = found
      ? {
          en: `The header lacks these columns: ${missing}. It has: ${found}.`,
          de: `In der Kopfzeile fehlen diese Spalten: ${missing}. Vorhanden sind: ${found}.`,
        }
      : {
          en: `There is no header row with these columns: ${missing}.`,
          de: `Es gibt keine Kopfzeile mit diesen Spalten: ${missing}.`,
        };
    return new TextError(phrase, this.nearest?.row);
  }

  private isHeading(filled: string[]): boolean {
    const { heading } = this.structure;
    if (!heading) return false;
    // A merged cell may come back repeated in each of its columns.
    const parts = [...new Set(filled)];
    return parts.length <= 3 && heading.test(parts.join(' ')) && !parts.slice(1).some((part) => /\d[.,]\d/.test(part));
  }

  private seekHeader(cells: string[], filled: string[], row: number): void {
    if (this.titles.size > HEADER_WITHIN_ROWS) return;
    const header = this.finder.match(cells, this.above);
    if (this.finder.missing(header).length === 0) {
      this.adopt(header, cells, row);
      return;
    }
    if (header.indexOf.size > (this.nearest?.header.indexOf.size ?? 0)) this.nearest = { header, row };
    this.titles.add(filled.join());
    this.above = filled.length > 1 ? cells : [];
  }

  private adopt(header: Header, cells: string[], row: number): void {
    this.finder.vet(header, row);
    this.header = header;
    this.headerJustAbove = cells;
  }

  /** A title or a header that comes again on each page, and the rows of units or column numbers that go with one. */
  private isRepeat(cells: string[], filled: string[], row: number): boolean {
    const first = filled[0] ?? '';
    if (first === '1' && filled.length > 3 && filled.every((cell, index) => cell === String(index + 1))) return true;
    if (this.headerJustAbove && filled.every((cell) => UNIT.test(cell))) return true;
    if (this.titles.size > 0 && this.titles.has(filled.join())) return true;
    if (!this.finder.isColumnName(first) && !this.finder.isColumnName(filled[1] ?? '')) return false;
    const header = this.finder.match(cells, this.headerJustAbove ?? this.above);
    if (this.finder.missing(header).length > 0) return false;
    this.adopt(header, cells, row);
    return true;
  }

  private take(cells: string[], filled: string[], header: Header, number: number): void {
    this.headerJustAbove = undefined;
    const { sheetName, isOneOfSeveral } = this.source;
    const row = new Row(number, cells, header, this.heading, isOneOfSeveral ? sheetName : undefined);
    const above = this.pending;
    const [first = ''] = cells;
    if (TOTAL.test(first) || (filled.every((cell) => cell === first) && isCaption(first))) {
      // After a heading that cannot be read, rows must not pass as belonging to the one before.
      if (/^(?:\S*Strecke:? )?\d+ /i.test(first)) this.heading = undefined;
      this.taker.caption(first, number);
      return;
    }
    if (above && above.heading === row.heading && this.structure.continues?.(row, above)) {
      cells.forEach((cell, index) => (above.cells[index] = `${above.cells[index] ?? ''}\n${cell}`.trim()));
      return;
    }
    this.flush();
    this.pending = row;
  }

  private flush(): void {
    const row = this.pending;
    if (!row) return;
    this.pending = undefined;
    this.hasShortRows ||= row.cells.length < row.header.cells.length;
    this.taker.data(row, misalignment(row, this.source.separator));
  }
}

const widthOf = ({ cells }: Header): number => cells.findLastIndex((cell) => cell !== '') + 1;

/** Words, as opposed to a lone code or number, or to a whole row written with another separator. */
const isCaption = (text: string): boolean =>
  /^(?:#|```)/.test(text) || (/\p{Ll}{2}/u.test(text) && !/[;\t|]|,\S[^,]*,\S/.test(text));

function misalignment({ cells, header }: Row, separator: string | undefined): RowFault | undefined {
  if (separator === undefined) return undefined;
  const width = header.cells.length;
  if (cells.length > width && cells.slice(width).some((cell) => cell !== '')) {
    return new RowFault(header.cells[widthOf(header) - 1] ?? '', {
      en: `The row has ${cells.length} cells and the header ${width}. Put a value that holds ${JSON.stringify(separator)} in quotation marks.`,
      de: `Die Zeile hat ${cells.length} Zellen, die Kopfzeile ${width}. Ein Wert, der das Trennzeichen enthält, gehört in Anführungszeichen.`,
    });
  }
  const swallowing = cells.findIndex(
    (cell) => cell.includes('\n') && cell.split(separator).length >= Math.max(3, width),
  );
  if (swallowing < 0) return undefined;
  return new RowFault(header.cells[swallowing] ?? '', {
    en: 'This cell seems to hold whole rows. A closing quotation mark is missing.',
    de: 'Diese Zelle enthält offenbar ganze Zeilen. Ein schließendes Anführungszeichen fehlt.',
  });
}
