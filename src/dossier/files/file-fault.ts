import type { Phrase } from '../../values/phrase';

export interface FileFault {
  file: string;
  line?: number;
  /** `books[0].signals[2].km` */
  field?: string;
  cause: Phrase;
}

/** Trouble inside one file's text. Whoever opened the file adds its name. */
export class TextError extends Error {
  constructor(
    readonly phrase: Phrase,
    readonly line?: number,
  ) {
    super(phrase.en);
  }
}

const format = ({ file, line, field, cause }: FileFault): string =>
  `${file}${line === undefined ? '' : `:${line}`}: ${field ? `${field}: ` : ''}${cause.en}`;

/** Everything that is wrong with some files. The message has one line for each fault. */
export class UnusableFiles extends Error {
  constructor(readonly faults: readonly FileFault[]) {
    super(faults.map(format).join('\n'));
  }
}
