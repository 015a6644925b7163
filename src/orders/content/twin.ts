import type { Form } from '../../rulebook/forms/forms';
import { Km } from '../../values/km';
import { Stretch } from '../../values/stretch';
import { type Fields, type Instruction, traitsOf } from './instruction';

function mirrored(fields: Fields): Fields {
  const { from, to, fromKm, toKm, crossings } = fields;
  return {
    ...fields,
    ...(from !== undefined && to !== undefined && { from: to, to: from }),
    ...(fromKm !== undefined && toKm !== undefined && { fromKm: toKm, toKm: fromKm }),
    ...(crossings && { crossings: crossings.toReversed() }),
  };
}

const stretchOf = ({ km, fromKm, toKm, crossings = [] }: Fields): Stretch | undefined =>
  Stretch.spanning([km, fromKm, toKm, ...crossings].flatMap((one) => (one === undefined ? [] : Km.parse(one))));

/** Whether a train meets `next` only after it has left `earlier` behind. */
function liesBeyond(earlier: Fields, next: Fields): boolean {
  const [a, b] = [stretchOf(earlier), stretchOf(next)];
  if (a && b) return !a.touches(b);
  const [here, there] = [earlier.from ?? earlier.place, next.from ?? next.place];
  return here !== undefined && there !== undefined && (here !== there || earlier.to !== next.to);
}

/**
 * The same restrictions for trains of the other direction. There is none where the order serves one train, names a
 * signal (which faces one way), or reads the same both ways, as for a crossing inside a station.
 */
export function twinOf(form: Form, instructions: readonly Instruction[]): Instruction[] | undefined {
  const namesSignal = ({ fields }: Instruction) => Boolean(fields.signal ?? fields.fromSignal ?? fields.toSignal);
  if (instructions.some((one) => namesSignal(one) || !traitsOf(form, one).mayStand)) return undefined;
  if (!instructions.some(({ fields }) => fields.from !== undefined || fields.fromKm !== undefined)) return undefined;

  // The other direction meets the spots in reverse, but what is ordered for one spot keeps its order.
  const spots: Instruction[][] = [];
  for (const instruction of instructions) {
    const spot = spots[0];
    if (spot?.[0] && !liesBeyond(spot[0].fields, instruction.fields)) spot.push(instruction);
    else spots.unshift([instruction]);
  }
  return spots.flat().map(({ number, fields }) => ({ number, fields: mirrored(fields) }));
}
