import { type Befehl, befehlOf, type Form, type Meaning } from '../../rulebook/forms/forms';

export interface SignalField {
  /** As given: a book's `Zbk` stays here and is written `Sbk` only in the wording. */
  kind: string;
  name?: string;
  place?: string;
}

export type FieldValue = string | number | boolean | string[] | number[] | SignalField;

/** The fields that mean the same on every form. An empty field is absent, and so is a flag that is not set. */
export interface Fields {
  from?: string;
  to?: string;
  place?: string;
  km?: string;
  fromKm?: string;
  toKm?: string;
  signal?: SignalField;
  fromSignal?: SignalField;
  toSignal?: SignalField;
  speed?: number;
  onSight?: boolean;
  reasons?: number[];
  crossings?: string[];
  text?: string;
  /** Of the order that this one withdraws. */
  identifier?: string;
  [name: string]: FieldValue | undefined;
}

/** One Befehl, filled in. */
export interface Instruction {
  number: string;
  fields: Fields;
}

/** What is known of a place, such as `(code) => network.content('place', code)`. */
export type Places = (code: string) => { name?: string; kind?: string } | undefined;

/** What an instruction does, so that no other code has to know its number. */
export interface Traits {
  meanings: Meaning[];
  proceeds: boolean;
  delegable: boolean;
  mayStand: boolean;
  /** Orders of these meanings end when this one becomes valid. */
  revokes: Meaning[];
}

export function befehlOfInstruction(form: Form, { number }: Instruction): Befehl {
  const befehl = befehlOf(form, number);
  if (!befehl) throw new Error(`The form ${form.id} has no Befehl ${number}.`);
  return befehl;
}

/** A phrase that a text only quotes, as a withdrawal does, begins no sentence. */
const beginsASentence = (text: FieldValue | undefined, phrase: string): boolean =>
  typeof text === 'string' &&
  text
    .toLowerCase()
    .replace(/^[„"»]([^“"«]*)[“"«]\.?$/, '$1')
    .split(/[.!:;,\n]/)
    .some((sentence) => sentence.trim().replace(/\s+/g, ' ').startsWith(phrase.toLowerCase()));

export function traitsOf(form: Form, instruction: Instruction): Traits {
  const befehl = befehlOfInstruction(form, instruction);
  const { fields } = instruction;
  const meanings = befehl.meanings
    .filter(({ when }) => when === undefined || fields[when] !== undefined)
    .filter(({ unless }) => unless === undefined || fields[unless] === undefined)
    .filter(({ when, says }) => says === undefined || beginsASentence(fields[when ?? 'text'], says))
    .map(({ is }) => is);
  const proceeds = befehl.proceeds ?? false;
  // A withdrawal cites one train's order, so it serves no second train.
  const servesOneTrain = proceeds || meanings.includes('withdraw');
  return {
    meanings,
    proceeds,
    delegable: (befehl.delegable ?? false) && !servesOneTrain,
    mayStand: !servesOneTrain,
    revokes: befehl.revokes ?? [],
  };
}
