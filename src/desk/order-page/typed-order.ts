import { signalKindsOf } from '../../orders/content/field-shapes';
import { MAX_INSTRUCTIONS } from '../../orders/content/read-instructions';
import { textOf } from '../../platform/http/cookies';
import { type Befehl, befehlOf, type Field, type Form } from '../../rulebook/forms/forms';
import { foldText } from '../../values/text';
import type { Seat } from '../seats';
import { readPlace, readSignal, showPlace, showSignal } from './spelling';

/** One Befehl as it stands in the page's boxes. */
export interface TypedInstruction {
  befehl: Befehl;
  boxes: Record<string, string>;
}

export const boxName = (index: number, field: string): string => `instructions[${index}].fields.${field}`;

function boxOf({ network }: Seat, sent: unknown, name: string, field: Field): string {
  const typed = textOf(sent, name) ?? '';
  if (field.type === 'place') return showPlace(network, typed);
  if (field.type !== 'signal' || typed !== '') return typed;
  const [kind, signalName, place] = ['kind', 'name', 'place'].map((part) => textOf(sent, `${name}.${part}`));
  return showSignal(network, { kind, name: signalName, place });
}

/** From the page's form or from a link's query, whose names are the API's paths. */
export function typedInstructions(seat: Seat, sent: unknown): TypedInstruction[] {
  return Array.from({ length: MAX_INSTRUCTIONS }).flatMap((_, index) => {
    const befehl = befehlOf(seat.form, textOf(sent, `instructions[${index}].number`) ?? '');
    if (!befehl) return [];
    const boxes = (befehl.fields ?? []).map((field) => [
      field.name,
      boxOf(seat, sent, boxName(index, field.name), field),
    ]);
    return { befehl, boxes: Object.fromEntries(boxes) as Record<string, string> };
  });
}

/** As `POST /orders` takes it. */
export function asRequested(seat: Seat, { befehl, boxes }: TypedInstruction) {
  const valueOf = (field: Field): unknown => {
    const typed = boxes[field.name] ?? '';
    if (typed.trim() === '') return undefined;
    if (field.type === 'place') return readPlace(seat.network, typed);
    return field.type === 'signal' ? readSignal(seat, signalKindsOf(seat.form, field), typed) : typed;
  };
  const fields = Object.fromEntries((befehl.fields ?? []).map((field) => [field.name, valueOf(field)]));
  return { number: befehl.number, fields };
}

/** By its number, or else the first whose title or situation has these words. */
export function befehlAskedFor(form: Form, typed: string): Befehl | undefined {
  const numbered = befehlOf(form, typed.replace(/^befehl/i, '').trim());
  if (numbered || /^\d*$/.test(typed)) return numbered;
  const words = foldText(typed).split(/\s+/);
  return form.befehle.find(({ title, situation }) =>
    words.every((word) => foldText(`${title} ${situation}`).includes(word)),
  );
}

/** A cause stands at the one box that holds all parts of a signal or a list. */
export const atBoxes = (errors: Record<string, string>): Record<string, string> =>
  Object.fromEntries(
    Object.entries(errors).map(([path, cause]) => [/^instructions\[\d+]\.fields\.\w+/.exec(path)?.[0] ?? path, cause]),
  );
