import { decodeText } from '../../dossier/files/decode-text';
import { TextError } from '../../dossier/files/file-fault';
import type { Phrase } from '../../values/phrase';
import { eachDelimitedRow, separatorOf } from './delimited';
import { HeaderFinder, unreadColumns } from './header';
import { type Rejection, type Row, RowFault } from './row';
import { RowSorter, type RowTaker, type Structure } from './row-sorter';
import { isCompoundFile, isZip, readWorkbook, UNREADABLE_WORKBOOK } from './workbook';

const ROW_LIMIT = 2_000_000;
const NOTE_LIMIT = 20;

export interface TableReading {
  /** Rows of data, rejected ones included. */
  rows: number;
  rejected: Rejection[];
  /** What was passed over, so that nothing is passed over in silence. */
  notes: Phrase[];
  /** The fields that the file has a column for. */
  fields: string[];
}

export type Progress = (share: number) => void;

/** Counts rows as they come, and turns what `take` throws into rejections. */
class Tally implements RowTaker {
  readonly reading: TableReading = { rows: 0, rejected: [], notes: [], fields: [] };

  constructor(private readonly take: (row: Row) => void) {}

  data(row: Row, fault?: RowFault): void {
    this.reading.rows++;
    try {
      if (fault) throw fault;
      this.take(row);
    } catch (error) {
      if (!(error instanceof RowFault)) throw error;
      const { number, sheet } = row;
      this.reading.rejected.push({ row: number, ...(sheet && { sheet }), column: error.column, cause: error.phrase });
    }
  }

  caption(text: string, row: number): void {
    const shown = text.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 80);
    this.note({
      en: `Row ${row} was taken for a caption: "${shown}".`,
      de: `Zeile ${row} wurde als Beschriftung übergangen: „${shown}“.`,
    });
  }

  note(phrase: Phrase): void {
    if (this.reading.notes.length < NOTE_LIMIT) this.reading.notes.push(phrase);
  }
}

function readText(bytes: Buffer, structure: Structure, tally: Tally, progress: Progress): RowSorter {
  const text = decodeText(bytes);
  if (text.trim() === '') throw new TextError({ en: 'The file is empty.', de: 'Die Datei ist leer.' });
  const finder = new HeaderFinder(structure);
  const separator = separatorOf(text, (cells) => finder.match(cells).indexOf.size);
  const sorter = new RowSorter(structure, tally, { separator });
  eachDelimitedRow(text, separator, (cells, row, share) => {
    if (row > ROW_LIMIT) throw tooManyRows(ROW_LIMIT);
    sorter.push(cells, row);
    if (row % 1000 === 0) {
      if (!sorter.header) throw sorter.noHeader();
      progress(share);
    }
  });
  sorter.end(!text.endsWith('\n'));
  return sorter;
}

async function readSheets(bytes: Buffer, structure: Structure, tally: Tally, progress: Progress): Promise<RowSorter[]> {
  const sheets = (await readWorkbook(bytes)).filter(({ rows }) => rows.length > 0);
  return sheets.map(({ name, rows }, index) => {
    const sorter = new RowSorter(structure, tally, { sheetName: name, isOneOfSeveral: sheets.length > 1 });
    rows.forEach((cells, row) => {
      sorter.push(cells, row + 1);
      if (row % 1000 === 0) progress((index + row / rows.length) / sheets.length);
    });
    sorter.end();
    if (!sorter.header) {
      tally.note({
        en: `The sheet "${name}" has no such table and was passed over.`,
        de: `Das Blatt „${name}“ enthält keine solche Tabelle und wurde übergangen.`,
      });
    }
    return sorter;
  });
}

export const tooManyRows = (limit: number): TextError =>
  new TextError({
    en: `The table has more than the limit of ${limit.toLocaleString('en')} rows.`,
    de: `Die Tabelle hat mehr als ${limit.toLocaleString('de')} Zeilen.`,
  });

/**
 * Reads CSV, TSV or xlsx, told apart by content. `take` gets each row of data, and rejects it by throwing a
 * `RowFault`. What makes the whole file unusable is a `TextError`.
 */
export async function readTable(
  bytes: Buffer,
  structure: Structure,
  take: (row: Row) => void,
  progress: Progress = () => undefined,
): Promise<TableReading> {
  if (isCompoundFile(bytes)) throw new TextError(UNREADABLE_WORKBOOK);
  const tally = new Tally(take);
  const sorters = isZip(bytes)
    ? await readSheets(bytes, structure, tally, progress)
    : [readText(bytes, structure, tally, progress)];
  const fields = new Set(sorters.flatMap(({ header }) => [...(header?.indexOf.keys() ?? [])]));
  if (fields.size === 0) {
    throw sorters[0]?.noHeader() ?? new TextError({ en: 'The workbook is empty.', de: 'Die Arbeitsmappe ist leer.' });
  }
  const unread = new Set(sorters.flatMap(({ header }) => (header ? unreadColumns(header) : [])));
  if (structure.notesUnreadColumns && unread.size > 0) {
    const names = [...unread]
      .join(', ')
      .replace(/\p{Cc}/gu, ' ')
      .slice(0, 300);
    tally.note({ en: `These columns were not read: ${names}.`, de: `Diese Spalten wurden nicht gelesen: ${names}.` });
  }
  return { ...tally.reading, fields: [...fields] };
}
