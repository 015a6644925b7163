import type { Phrase } from '../../values/phrase';

/** One thing that a guard has to say. */
export interface Remark {
  /** Stable; programs may rely on it. */
  code: string;
  /** Such as `instructions[0].fields.signal`. */
  field?: string;
  phrase: Phrase;
}

/** How an order stood against the documents. It is stored with the order, and again with each transmission. */
export interface Verdict {
  book: { code: string; edition: number | null } | null;
  warnings: Remark[];
  /** What the documents could not tell. */
  unchecked: Remark[];
  radioGaps: Remark[];
}

/** Refuses an order until it is overridden. */
export interface Conflict extends Remark {
  code: 'book-conflict' | 'opposing-authority';
  /** The same for the same conflict at another time. */
  key: string;
  /** The train that comes from the other end, and its order. */
  opposing?: { train: string; transmission: string; identifier: string; state: string; workplace: string };
}

export interface Override {
  reason: string;
  conflicts: Conflict[];
}

/** What a guard finds in one instruction. `field` is the field's own name here. */
export interface Note extends Remark {
  weight: 'conflict' | 'warning' | 'unchecked';
}

export const unchecked = (field: string | undefined, phrase: Phrase): Note => ({
  weight: 'unchecked',
  code: 'no-data',
  field,
  phrase,
});

export const warning = (code: string, field: string, phrase: Phrase): Note => ({
  weight: 'warning',
  code,
  field,
  phrase,
});
