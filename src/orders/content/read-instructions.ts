import { type Reading, unknownKey } from '../../dossier/shapes/read-shape';
import { type Befehl, befehlOf, type Form, successorsOf } from '../../rulebook/forms/forms';
import { EXPECTED, type Fault, isRecord, type Path, REQUIRED } from '../../values/fault';
import type { Phrase } from '../../values/phrase';
import { befehlOfInstruction, type Instruction, type Places } from './instruction';
import { readFields } from './read-fields';

export const MAX_INSTRUCTIONS = 30;

const KEYS = ['number', 'fields'];

function unknownBefehl(form: Form, number: string): Phrase {
  const list = (befehle: readonly Befehl[]) => befehle.map((befehl) => befehl.number).join(', ');
  const successors = successorsOf(form, number);
  const advice =
    successors.length > 0
      ? { en: `In its place it has ${list(successors)}.`, de: `An seine Stelle tritt ${list(successors)}.` }
      : { en: `Known: ${list(form.befehle)}.`, de: `Möglich sind: ${list(form.befehle)}.` };
  return {
    en: `The form ${form.id} has no Befehl ${JSON.stringify(number)}. ${advice.en}`,
    de: `Der ${form.title} hat keinen Befehl „${number}“. ${advice.de}`,
  };
}

function readOne(form: Form, input: unknown, places: Places, path: Path): { read?: Instruction; faults: Fault[] } {
  if (!isRecord(input)) return { faults: [{ path, phrase: EXPECTED.record }] };
  const faults: Fault[] = Object.keys(input)
    .filter((key) => !KEYS.includes(key))
    .slice(0, MAX_INSTRUCTIONS)
    .map((key) => ({ path: [...path, key], phrase: unknownKey(key, KEYS) }));
  const refuse = (key: string, phrase: Phrase) => ({ faults: [...faults, { path: [...path, key], phrase }] });

  const isScalar = typeof input.number === 'string' || typeof input.number === 'number';
  const number = isScalar ? String(input.number).trim().slice(0, 20) : '';
  if (number === '') return refuse('number', REQUIRED);
  const befehl = befehlOf(form, number);
  if (!befehl) return refuse('number', unknownBefehl(form, number));
  const given = input.fields ?? {};
  if (!isRecord(given)) return refuse('fields', EXPECTED.record);

  const reading = readFields(form, befehl, given, places, [...path, 'fields']);
  return { read: { number: befehl.number, fields: reading.fields }, faults: [...faults, ...reading.faults] };
}

/** Ril 408.2411A01: Auftrag x.25 never goes with Befehl 6, on whichever sheets they would stand. */
function forbiddenPairs(form: Form, instruction: Instruction, numbers: ReadonlySet<string>, path: Path): Fault[] {
  return (befehlOfInstruction(form, instruction).fields ?? [])
    .filter(({ name }) => instruction.fields[name] !== undefined)
    .flatMap(({ name, label, notWith = [] }) =>
      notWith
        .filter((number) => numbers.has(number))
        .map((number) => ({
          path: [...path, 'fields', name],
          phrase: {
            en: `This must not be combined with Befehl ${number}.`,
            de: `„${label}“ darf nicht mit Befehl ${number} kombiniert werden.`,
          },
        })),
    );
}

/** A request's `instructions` in their one stored spelling, or everything in them that breaks the form's own rules. */
export function readInstructions(form: Form, input: unknown, places: Places): Reading<Instruction[]> {
  const path = ['instructions'];
  if (!Array.isArray(input) || input.length === 0 || input.length > MAX_INSTRUCTIONS) {
    const phrase = {
      en: `Expected a list of 1 to ${MAX_INSTRUCTIONS} instructions.`,
      de: `Hier gehören 1 bis ${MAX_INSTRUCTIONS} Befehle hin.`,
    };
    return { faults: [{ path, phrase }] };
  }
  const readings = input.map((one, index) => readOne(form, one, places, [...path, index]));
  const value = readings.flatMap(({ read }) => read ?? []);
  const numbers = new Set(value.map(({ number }) => number));
  const faults = readings.flatMap(({ read, faults: own }, index) =>
    read ? [...own, ...forbiddenPairs(form, read, numbers, [...path, index])] : own,
  );
  return faults.length > 0 ? { faults } : { value };
}
