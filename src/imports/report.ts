import type { Phrase } from '../values/phrase';
import type { Rejection } from './table/row';

/** One record that an import adds or changes, in German, for the preview. */
export interface Example {
  isNew: boolean;
  title: string;
  /** For a new record its values; else `Name: alt → neu`. */
  details: string[];
}

/** Something in a La that fits nothing or several things. */
export interface Question {
  key: string;
  about: 'line' | 'place';
  /** As the file writes it. */
  name: string;
  /** Of a place: the line on which it is sought. */
  line?: string;
  rows: number[];
  /** What it may mean. */
  candidates: { value: string; label: string }[];
}

/** What an import does to the store, or would do. */
export interface Effect {
  added: number;
  changed: number;
  unchanged: number;
  examples: Example[];
  notes: Phrase[];
  /** Entries of the register that the file does not list. */
  absent?: number;
  questions?: Question[];
  drafts?: { id: string; number: number; title: string }[];
}

export interface Report extends Effect {
  rows: number;
  duplicates: number;
  rejected: Rejection[];
  rejectedCount: number;
  isStored: boolean;
  /** Whether the absent entries were removed. */
  isPruned: boolean;
}

export const MOST_EXAMPLES = 50;
export const MOST_REJECTIONS = 500;
