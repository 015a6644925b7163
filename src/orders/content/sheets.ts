import type { Befehl, Form } from '../../rulebook/forms/forms';
import { settled } from '../../values/canonical-json';
import { kept } from '../../values/lists';
import { befehlOfInstruction, type Instruction } from './instruction';
import type { Sheet, SheetRow } from './wording';

const blankRows = new WeakMap<Befehl, SheetRow>();

/** One side of the form, with the position of the instruction that fills each Befehl. */
export function sheetOf(form: Form, side: Sheet['side'], filled: ReadonlyMap<Befehl, number> = new Map()): Sheet {
  const befehle = form.befehle.filter((befehl) => befehl.side === side.name);
  const rows = befehle.flatMap((befehl): SheetRow[] => {
    const { number, partOf, title } = befehl;
    const instruction = filled.get(befehl);
    const row = kept(blankRows, befehl, () => settled({ number, ...(partOf && { partOf }), title, ticked: false }));
    const own = instruction === undefined ? row : { ...row, ticked: true, instruction };
    const heading = form.headings?.find((one) => one.number === partOf);
    const parts = befehle.filter((other) => other.partOf === partOf);
    if (!heading || parts[0] !== befehl) return [own];
    return [{ ...heading, ticked: parts.some((part) => filled.has(part)) }, own];
  });
  return { side, rows };
}

/** Ril 408.2411A01: a sheet is written on one side, and the driver works it from top to bottom. */
export function splitIntoSheets(form: Form, instructions: readonly Instruction[]): Sheet[] {
  const sheets: { side: string; filled: Map<Befehl, number> }[] = [];
  let previous = -1;
  for (const [index, instruction] of instructions.entries()) {
    const befehl = befehlOfInstruction(form, instruction);
    const position = form.befehle.indexOf(befehl);
    const current = sheets.at(-1);
    if (current?.side === befehl.side && position > previous) current.filled.set(befehl, index);
    else sheets.push({ side: befehl.side, filled: new Map([[befehl, index]]) });
    previous = position;
  }
  return sheets.flatMap(({ side, filled }) =>
    form.sides.filter(({ name }) => name === side).map((one) => sheetOf(form, one, filled)),
  );
}
