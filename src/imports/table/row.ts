import { REQUIRED } from '../../values/fault';
import { type Phrase, ValueError } from '../../values/phrase';
import type { Header } from './header';

/** Why one row cannot be taken. */
export class RowFault extends Error {
  constructor(
    readonly column: string,
    readonly phrase: Phrase,
  ) {
    super(phrase.en);
  }
}

export interface Rejection {
  /** As a spreadsheet counts: titles, the header and empty rows too, and a cell of two lines once. */
  row: number;
  /** Only in a workbook of several sheets. */
  sheet?: string;
  column: string;
  cause: Phrase;
}

/** What exports and people put where there is no value. `NA` and `NAN` are codes of places. */
const NO_VALUE = /^(?:[-–—]+|NULL|null|NaN|n\/a|N\/A|k\. ?A\.|\\N)$/;

/** One row of data, read by field. */
export class Row<F extends string = string> {
  constructor(
    readonly number: number,
    readonly cells: string[],
    readonly header: Header,
    /** The nearest heading above it, such as `74 a Holzkirchen - Rosenheim`. */
    readonly heading?: string,
    readonly sheet?: string,
  ) {}

  text(field: F): string {
    const cell = this.cells[this.header.indexOf.get(field) ?? -1] ?? '';
    return NO_VALUE.test(cell) ? '' : cell;
  }

  optional<T>(field: F, parse: (input: string) => T): T | undefined {
    const text = this.text(field);
    try {
      return text === '' ? undefined : parse(text);
    } catch (error) {
      throw error instanceof ValueError ? this.fault(error.phrase, field) : error;
    }
  }

  required<T>(field: F, parse: (input: string) => T): T {
    const value = this.optional(field, parse);
    if (value === undefined) throw this.fault(REQUIRED, field);
    return value;
  }

  /** A fault in the first of these fields that the table has, with the column named as the file names it. */
  fault(phrase: Phrase, ...fields: F[]): RowFault {
    const index = fields.map((field) => this.header.indexOf.get(field)).find((found) => found !== undefined);
    return new RowFault(this.header.cells[index ?? -1] ?? fields[0] ?? '', phrase);
  }
}
