import { type Fault, formatPath, type Path } from '../values/fault';
import { type Phrase, ValueError } from '../values/phrase';

/** A refusal with a stable code. The API shows it as problem+json, a page in German, the command line in English. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    readonly phrase: Phrase,
    /** Further members of the problem+json answer. */
    readonly members: Record<string, unknown> = {},
  ) {
    super(phrase.en);
  }
}

/** 422, with every faulty field named. */
export class Invalid extends Problem {
  constructor(
    readonly faults: readonly Fault[],
    code = 'invalid',
  ) {
    const errors = faults.map(({ path, phrase }) => ({ field: formatPath(path), message: phrase.en }));
    const phrase = {
      en: errors.map(({ field, message }) => (field ? `${field}: ${message}` : message)).join(' '),
      de: [...new Set(faults.map((fault) => fault.phrase.de))].join(' '),
    };
    super(422, code, phrase, { field: errors[0]?.field, errors });
  }
}

export const invalid = (path: Path, phrase: Phrase, code?: string): Invalid => new Invalid([{ path, phrase }], code);

/** Parses one field of a request, and names it if that fails. */
export function parseField<T>(path: Path, parse: (input: string) => T, input: string): T {
  try {
    return parse(input);
  } catch (error) {
    throw error instanceof ValueError ? invalid(path, error.phrase) : error;
  }
}

export const conflict = (code: string, phrase: Phrase, members?: Record<string, unknown>): Problem =>
  new Problem(409, code, phrase, members);

export const forbidden = (phrase: Phrase, code = 'forbidden'): Problem => new Problem(403, code, phrase);

/** `notFound({ en: 'book FWTH', de: 'Das Buch FWTH' })` */
export const notFound = (what: Phrase): Problem =>
  new Problem(404, 'not-found', { en: `There is no ${what.en}.`, de: `${what.de} gibt es nicht.` });

export const databaseUnavailable = (): Problem =>
  new Problem(503, 'database-unavailable', {
    en: 'The database does not answer. Try again.',
    de: 'Die Datenbank antwortet nicht. Bitte gleich noch einmal versuchen.',
  });
