import type { Clause } from '../../rulebook/forms/befehl-shape';
import type { Befehl, Field, Form } from '../../rulebook/forms/forms';
import { settled } from '../../values/canonical-json';
import { kept } from '../../values/lists';
import {
  befehlOfInstruction,
  type Fields,
  type FieldValue,
  type Instruction,
  type Places,
  type SignalField,
  traitsOf,
} from './instruction';
import { cleared, runsOf, sentenceOf } from './runs';
import { splitIntoSheets } from './sheets';
import type { FormFace, OrderWording, WordedBefehl, WordedClause, WordedInstruction } from './wording';

/** Ril 408.2411A01 writes a Zugmeldestelle with one of these; the register may list other kinds beside it. */
const REPORTING_KINDS = ['Bf', 'Bft', 'Abzw', 'Üst'];

const joined = (separator: string, ...parts: (string | undefined)[]): string => parts.filter(Boolean).join(separator);

function placeWords(code: string, places: Places) {
  const { name = code, kind: listed } = places(code) ?? {};
  const kinds = listed?.split(' ') ?? [];
  const kind = REPORTING_KINDS.find((one) => kinds.includes(one)) ?? kinds[0];
  return { name, kind, full: name.split(' ').includes(kind ?? '') ? name : joined(' ', kind, name) };
}

function signalWords(form: Form, signal: SignalField, places: Places) {
  const kind = form.signals.writtenAs[signal.kind] ?? signal.kind;
  // Some books repeat the kind in the name: `Zbk 11`.
  const repeated = [signal.kind, kind].find((one) => signal.name?.startsWith(`${one} `));
  const name = signal.name?.slice(repeated?.length).trim();
  const place = signal.place === undefined ? undefined : placeWords(signal.place, places);
  const short = joined(' ', kind, name);
  return { kind, name, place, short, full: joined(', ', short, place?.full) };
}

/** A field as the templates see it. */
function wordsOf(form: Form, { type }: Field, value: FieldValue, places: Places): unknown {
  if (type === 'place') return placeWords(value as string, places);
  if (type === 'signal') return signalWords(form, value as SignalField, places);
  if (type === 'reasons') return (value as number[]).join(', ');
  return typeof value === 'number' ? String(value) : value;
}

function wordClause(
  { number, when, equals, wording }: Clause,
  fields: Fields | undefined,
  words: object,
): WordedClause {
  const runs = runsOf(wording, words);
  const entries = runs.filter((run) => run.kind === 'entry');
  const isAskedFor = when?.some((name) => fields?.[name] !== undefined && (equals ?? fields[name]) === fields[name]);
  const saysNothing = entries.length > 0 && entries.every(({ text }) => text === '');
  const ticked = fields !== undefined && (isAskedFor === undefined || (isAskedFor && !saysNothing));
  return {
    ...(number !== undefined && { number }),
    ticked,
    runs: ticked ? runs : cleared(runs),
    sentence: ticked ? sentenceOf(runs) : '',
  };
}

/** Without `fields`, the Befehl as the empty form shows it. */
export function wordBefehl(
  form: Form,
  befehl: Befehl,
  fields?: Fields,
  places: Places = () => undefined,
): WordedBefehl {
  const words = Object.fromEntries(
    (befehl.fields ?? []).flatMap((field) => {
      const value = fields?.[field.name];
      return value === undefined ? [] : [[field.name, wordsOf(form, field, value, places)]];
    }),
  );
  const clauses = befehl.clauses.map((clause) => wordClause(clause, fields, words));
  const shown = befehl.clauses.filter((_, index) => !fields || clauses[index]?.ticked);
  return {
    number: befehl.number,
    ...(befehl.partOf !== undefined && { partOf: befehl.partOf }),
    title: befehl.title,
    clauses,
    unconfirmed: [befehl, ...shown].some(({ unconfirmed }) => unconfirmed !== undefined),
  };
}

function wordInstruction(form: Form, instruction: Instruction, places: Places): WordedInstruction {
  const worded = wordBefehl(form, befehlOfInstruction(form, instruction), instruction.fields, places);
  const sentence = joined(' ', ...worded.clauses.map((clause) => clause.sentence));
  return { ...worded, ...traitsOf(form, instruction), sentence };
}

const faces = new WeakMap<Form, FormFace>();

export function faceOf(form: Form): FormFace {
  const { id, title, identifier, dictation, closingWords, withdrawalNote, head, foot } = form;
  return kept(faces, form, () =>
    settled({ id, title, identifier, dictation, ...(closingWords && { closingWords }), withdrawalNote, head, foot }),
  );
}

/** The one wording for screen, dictation and PDF. The instructions come from `readInstructions`. */
export const wordOrder = (form: Form, instructions: readonly Instruction[], places: Places): OrderWording =>
  settled({
    form: faceOf(form),
    instructions: instructions.map((instruction) => wordInstruction(form, instruction, places)),
    sheets: splitIntoSheets(form, instructions),
  });
