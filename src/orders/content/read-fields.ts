import { readShape, unknownKey } from '../../dossier/shapes/read-shape';
import type { Befehl, Field, Form } from '../../rulebook/forms/forms';
import { type Fault, isAbsent, isRecord, type Path, REQUIRED } from '../../values/fault';
import type { Phrase } from '../../values/phrase';
import { shapeOf, unpack } from './field-shapes';
import type { Fields, FieldValue, Places } from './instruction';

const MAX_ITEMS = 20;

/** These say where and why, and ask nothing of the driver, so any Befehl takes them even if it cannot print them. */
const CONTEXT: readonly Field[] = [
  { name: 'from', type: 'place', label: 'Von', hint: '' },
  { name: 'to', type: 'place', label: 'Nach', hint: '' },
  { name: 'place', type: 'place', label: 'In', hint: '' },
  { name: 'reasons', type: 'reasons', label: 'Grund Nr.', hint: '' },
];

/** The fields of context for which the Befehl has no box. */
export const contextOf = ({ fields = [] }: Befehl): Field[] =>
  CONTEXT.filter(({ name }) => !fields.some((own) => own.name === name));

const isEmpty = (value: unknown): boolean =>
  isAbsent(value) || value === false || (Array.isArray(value) && value.length === 0);

/** A page sends a signal's empty parts, and a list's empty boxes. */
const isBlank = (value: unknown): boolean =>
  isEmpty(value) || (typeof value === 'object' && Object.values(value as object).every(isEmpty));

function readValue(form: Form, field: Field, given: unknown, places: Places, path: Path): FieldValue | Fault[] {
  const unpacked = unpack(form, field, given);
  const limit = field.max ?? MAX_ITEMS;
  if (Array.isArray(unpacked) && unpacked.length > limit) {
    const phrase = {
      en: `The form has room for ${limit}. Give the rest in a further Befehl.`,
      de: `Der Vordruck hat Platz für ${limit}. Die übrigen gehören in einen weiteren Befehl.`,
    };
    return [{ path, phrase }];
  }
  const { value, faults } = readShape(shapeOf(form, field, places), unpacked, path);
  return faults ?? ((Array.isArray(value) ? [...new Set<unknown>(value)] : value) as FieldValue);
}

const areFaults = (read: FieldValue | Fault[]): read is Fault[] => Array.isArray(read) && isRecord(read[0]);

/** The form's rules between the fields of one Befehl. A field that could not be read still counts as given. */
function combinationFaults(all: readonly Field[], given: ReadonlySet<string>): [string, Phrase][] {
  const labels = (names: string[]) => names.map((name) => `„${all.find((one) => one.name === name)?.label}“`);
  const anyGiven = (names: string[] = []) => names.some((name) => given.has(name));
  return all.flatMap(({ name, label, required, unless, needs = [], excludes = [] }): [string, Phrase][] => {
    if (!given.has(name)) {
      if (!required || anyGiven(unless)) return [];
      if (!unless) return [[name, REQUIRED]];
      const en = `This is required, or else ${unless.join(' or ')}.`;
      return [[name, { en, de: `Diese Angabe fehlt. Stattdessen geht auch ${labels(unless).join(' oder ')}.` }]];
    }
    const rivals = excludes.filter((other) => given.has(other));
    if (rivals.length > 0) {
      const de = `„${label}“ geht nicht zusammen mit ${labels(rivals).join(' und ')}.`;
      return [[name, { en: `This does not go with ${rivals.join(' and ')}.`, de }]];
    }
    if (needs[0] === undefined || anyGiven(needs)) return [];
    return [[needs[0], { en: `This is required with ${name}.`, de: `Diese Angabe gehört zu „${label}“.` }]];
  });
}

/** Where `place` only says where the signal stands, it is kept with the signal, so that guards find it in one spot. */
function settlePlace(befehl: Befehl, fields: Fields): [string, Phrase][] {
  const { signal, place, from, to } = fields;
  if (from !== undefined && from === to) {
    return [['to', { en: 'Both ends are the same place.', de: 'Beide Enden sind gleich.' }]];
  }
  const locatesSignal = befehl.fields?.some(({ name, needs }) => name === 'place' && needs?.includes('signal'));
  if (!locatesSignal || !signal || place === undefined) return [];
  if ((signal.place ?? place) !== place) {
    return [['place', { en: 'The signal names another place.', de: 'Beim Signal steht eine andere Zugmeldestelle.' }]];
  }
  signal.place = place;
  delete fields.place;
  return [];
}

function unknownField(befehl: Befehl, name: string): Phrase {
  const known = (befehl.fields ?? []).map((field) => field.name);
  if (known.length > 0) {
    const { en, de } = unknownKey(name, known);
    return { en: `${en} Befehl ${befehl.number} has: ${known.join(', ')}.`, de };
  }
  return { en: `Befehl ${befehl.number} has no fields.`, de: `Befehl ${befehl.number} hat keine Felder.` };
}

export function readFields(
  form: Form,
  befehl: Befehl,
  input: Record<string, unknown>,
  places: Places,
  path: Path,
): { fields: Fields; faults: Fault[] } {
  const all = [...(befehl.fields ?? []), ...contextOf(befehl)];
  const fields: Fields = Object.fromEntries((befehl.implies ?? []).map((name) => [name, true]));
  const faults: Fault[] = [];
  const given = new Set<string>();
  for (const field of all) {
    if (isBlank(input[field.name])) continue;
    const read = readValue(form, field, input[field.name], places, [...path, field.name]);
    if (isEmpty(read)) continue;
    given.add(field.name);
    if (areFaults(read)) faults.push(...read);
    else fields[field.name] = read;
  }
  const known = new Set([...all.map(({ name }) => name), ...(befehl.implies ?? [])]);
  const unknown = Object.keys(input)
    .filter((name) => !known.has(name) && !isEmpty(input[name]))
    .slice(0, MAX_ITEMS)
    .map((name): [string, Phrase] => [name, unknownField(befehl, name)]);
  const byField = new Map([...unknown, ...combinationFaults(all, given), ...settlePlace(befehl, fields)]);
  for (const [name, phrase] of byField) faults.push({ path: [...path, name], phrase });
  return { fields, faults };
}
