import { url } from '../platform/http/answers';
import type { FieldValue, Instruction } from './content/instruction';

function entriesOf(name: string, value: FieldValue | undefined): [string, string][] {
  if (value === undefined || value === false) return [];
  if (Array.isArray(value)) return [[name, value.join('; ')]];
  if (typeof value !== 'object') return [[name, String(value)]];
  return Object.entries(value).flatMap(([part, inner]) => entriesOf(`${name}.${part}`, inner as string | undefined));
}

/** The order page, filled in with these instructions. They need not be complete. */
export function newOrderHref(
  workplace: string,
  instructions: readonly Instruction[],
  more: { train?: string; location?: string; standing?: boolean } = {},
): string {
  const query = new URLSearchParams([
    ...instructions.flatMap(({ number, fields }, index) => [
      ...entriesOf(`instructions[${index}].number`, number),
      ...Object.entries(fields).flatMap(([name, value]) => entriesOf(`instructions[${index}].fields.${name}`, value)),
    ]),
    ...Object.entries(more).flatMap(([name, value]) => entriesOf(name, value)),
  ]);
  return `${url`/desk/${workplace}/orders/new`}?${query.toString()}`;
}
