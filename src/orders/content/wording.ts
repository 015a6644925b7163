import type { Form } from '../../rulebook/forms/forms';
import type { Traits } from './instruction';

// What is stored with an issued order. It is plain JSON, and printing it needs neither the form nor the book.

/** `struck`: an option that does not apply. `unticked`: it follows a box without a cross. */
export type Disuse = 'struck' | 'unticked';

/** One piece of an Auftrag, in reading order. */
export type Run = { unused?: Disuse } & (
  | { kind: 'words'; text: string }
  /** Stands between options, and is not spoken. */
  | { kind: 'slash'; text: string }
  /** A text field, empty where nothing was entered. */
  | { kind: 'entry'; text: string; caption: string; size: 'narrow' | 'wide' | 'line' }
  /** An Auftrag within the Auftrag. */
  | { kind: 'box'; number: string; ticked: boolean }
);

/** An Auftrag. One without a number has no box of its own. */
export interface WordedClause {
  number?: string;
  ticked: boolean;
  runs: Run[];
  /** What applies of it, as it is dictated. Empty unless it is ticked. */
  sentence: string;
}

export interface WordedBefehl {
  number: string;
  partOf?: string;
  title: string;
  clauses: WordedClause[];
  /** Whether some of the words that apply are in none of Bebu's sources. */
  unconfirmed: boolean;
}

export interface WordedInstruction extends WordedBefehl, Traits {
  /** The ticked Aufträge as plain text. */
  sentence: string;
}

/** One line of the form's side. */
export interface SheetRow {
  number: string;
  partOf?: string;
  title: string;
  ticked: boolean;
  /** The position of the instruction that fills it. A heading is ticked without one. */
  instruction?: number;
}

export interface Sheet {
  side: Form['sides'][number];
  rows: SheetRow[];
}

export type FormFace = Pick<
  Form,
  'id' | 'title' | 'identifier' | 'dictation' | 'closingWords' | 'withdrawalNote' | 'head' | 'foot'
>;

export interface OrderWording {
  form: FormFace;
  instructions: WordedInstruction[];
  sheets: Sheet[];
}

/** Ril 408.2412 2.2: in a digital order, `x.25` of Befehl 1 is `1.25`. */
export const digitalNumber = (befehl: Pick<WordedBefehl, 'number'>, label: string): string =>
  label.replace(/^x(?=\.)/, befehl.number);
