import { type Options, Parser } from 'csv-parse';
import { parse } from 'csv-parse/sync';
import { TextError } from '../../dossier/files/file-fault';

const SEPARATORS = [';', '\t', ',', '|'];
const CHUNK_BYTES = 64 * 1024;

const UNCLOSED_QUOTE = {
  en: 'A quotation mark opens a cell in this row and is never closed, or the row is longer than 1 MB.',
  de: 'In dieser Zeile wird ein Anführungszeichen nicht geschlossen, oder sie ist länger als 1 MB.',
};

/** Enough for the header to be found below any title. */
export const HEADER_WITHIN_ROWS = 100;

const LENIENT: Options = { record_delimiter: '\n', relax_column_count: true, relax_quotes: true, ltrim: true };

/** The separator under which some row looks most like the header. Counting separators fails on decimal commas. */
export function separatorOf(text: string, score: (cells: string[]) => number): string {
  const sample = text.slice(0, CHUNK_BYTES);
  const scores = SEPARATORS.map((delimiter) => {
    if (!sample.includes(delimiter)) return 0;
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
  // The parser's `on_record` would be simpler, but describes each record at twice the cost of parsing it.
  const parser = new Parser({ ...LENIENT, delimiter, max_record_size: 1024 * 1024 });
  let rows = 0;
  let share = 0;
  parser.push = (cells: string[] | null) => {
    if (cells) take(cells, ++rows, share);
    return true;
  };
  const done = (error?: Error | null) => {
    if (error) throw new TextError(UNCLOSED_QUOTE, rows + 1);
  };
  for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
    share = start / bytes.length;
    parser._transform(bytes.subarray(start, start + CHUNK_BYTES), 'utf8', done);
  }
  parser._flush(done);
}
