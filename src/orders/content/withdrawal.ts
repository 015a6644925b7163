import { befehlFor, type Form, type Meaning } from '../../rulebook/forms/forms';
import type { Instruction } from './instruction';
import { fill } from './runs';

function numberFor(form: Form, meaning: Meaning): string {
  const befehl = befehlFor(form, meaning);
  if (!befehl) throw new Error(`The form ${form.id} has no Befehl that means ${meaning}.`);
  return befehl.number;
}

/** Withdraws all that was given under `identifier`. */
export const withdrawalOf = (form: Form, identifier: string): Instruction => ({
  number: numberFor(form, 'withdraw'),
  fields: { identifier },
});

/** What must go with a Befehl 1, 2 or 7 that revokes a digital Befehl 3 (Ril 408.2412 2.6). */
export function digitalRevocationOf(form: Form, identifier: string): Instruction | undefined {
  if (form.digitalRevocation === undefined) return undefined;
  return { number: numberFor(form, 'free-text'), fields: { text: fill(form.digitalRevocation, { identifier }) } };
}
