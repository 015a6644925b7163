import { stringify } from 'csv-stringify/sync';

export type Cell = string | number | null | undefined;

// Spreadsheets skip blanks before a formula, and some take the full-width signs for the plain ones.
const FORMULA = /^[\s\p{Cf}]*[=+\-@＝＋－＠]|^[\t\r\n]/u;
const NEGATIVE_NUMBER = /^-\d+(,\d+)?$/;

const asText = (text: string): string => (FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? `'${text}` : text);

/** Rows without the byte-order mark, to follow `csvFile` in a stream. */
export const csvRows = (rows: readonly (readonly Cell[])[]): string =>
  stringify(rows as Cell[][], {
    delimiter: ';',
    record_delimiter: 'windows',
    // With a comma quoted too, a program that splits there cannot find a formula inside a cell.
    quoted_match: /[\r\n\t,]/,
    cast: { string: asText, number: (value) => String(value).replace('.', ',') },
  });

/** A table that German Excel opens by double click, and in which text never becomes a formula. */
export const csvFile = (header: readonly string[], rows: readonly (readonly Cell[])[]): Buffer =>
  Buffer.from(`\uFEFF${csvRows([header, ...rows])}`);
