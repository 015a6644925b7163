import { CsvError, type Options, parse } from 'csv-parse/sync';
import { TextError } from '../../dossier/files/file-fault';

const SEPARATORS = [';', '\t', ',', '|'];
const SAMPLE_CHARACTERS = 64 * 1024;

/** Enough for the header to be found below any title. */
export const HEADER_WITHIN_ROWS = 100;

const LENIENT: Options = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };

/** The separator under which some row looks most like the header. Counting separators fails on decimal commas. */
export function separatorOf(text: string, score: (cells: string[]) => number): string {
  const sample = text.slice(0, SAMPLE_CHARACTERS);
  const scores = SEPARATORS.map((delimiter) => {
    const rows = parse(sample, { ...LENIENT, delimiter, to: HEADER_WITHIN_ROWS, skip_records_with_error: true });
    return Math.max(0, ...rows.map(score));
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))] ?? ';';
}

/** Hands over row after row, with the share of the text that has been read, and keeps none. */
export function eachDelimitedRow(
  text: string,
  delimiter: string,
  take: (cells: string[], row: number, share: number) => void,
): void {
  const bytes = Buffer.from(text);
  let rows = 0;
  try {
    parse(bytes, {
      ...LENIENT,
      delimiter,
      max_record_size: 1024 * 1024,
      on_record: (cells, read) => {
        take(cells, ++rows, read.bytes / bytes.length);
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const phrase = {
      en: 'A quotation mark opens a cell in this row and is never closed, or the row is longer than 1 MB.',
      de: 'In dieser Zeile wird ein Anführungszeichen nicht geschlossen, oder sie ist länger als 1 MB.',
    };
    throw new TextError(phrase, rows + 1);
  }
}
