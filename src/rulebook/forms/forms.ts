import type { Day } from '../../values/day';
import { readRulebook } from '../rulebook-files';
import type { Befehl, Meaning } from './befehl-shape';
import { type Form, formShape } from './form-shape';

export type { Befehl, Field, FieldType, Meaning } from './befehl-shape';
export type { Form } from './form-shape';

let loaded: readonly Form[] | undefined;

/** Oldest first. An operator's file replaces the shipped form of the same id. */
export function allForms(): readonly Form[] {
  loaded ??= [...new Map(readRulebook('forms', formShape).map((form) => [form.id, form])).values()].sort((a, b) =>
    a.validFrom.localeCompare(b.validFrom),
  );
  return loaded;
}

export const formById = (id: string): Form | undefined => allForms().find((form) => form.id === id);

/** The form that a workplace names, or else the one in force. Undefined for an unknown name, and before the first. */
export const formOn = (day: Day, workplaceForm?: string): Form | undefined =>
  workplaceForm === undefined ? allForms().findLast((form) => form.validFrom <= day) : formById(workplaceForm);

export const befehlOf = (form: Form, number: string): Befehl | undefined =>
  form.befehle.find((befehl) => befehl.number === number || befehl.aliases?.includes(number));

export const canMean = (befehl: Befehl, meaning: Meaning): boolean => befehl.meanings.some(({ is }) => is === meaning);

/** The Befehl that a form has for a purpose: the first with that as its main meaning, or else as any. */
export const befehlFor = (form: Form, meaning: Meaning): Befehl | undefined =>
  form.befehle.find((befehl) => befehl.meanings[0]?.is === meaning) ??
  form.befehle.find((befehl) => canMean(befehl, meaning));

/** Whether a text may cite this number: a Befehl, or one of its Aufträge such as 7.20 or 1.25. */
export function hasNumber(form: Form, number: string): boolean {
  return form.befehle.some((befehl) =>
    [
      befehl.number,
      befehl.partOf,
      ...befehl.clauses.map((clause) => clause.number?.replace(/^x/, befehl.number)),
    ].includes(number),
  );
}

/** What `form` has in place of a number from the latest earlier form that knew it. */
export function successorsOf(form: Form, number: string): Befehl[] {
  const former = allForms()
    .filter((other) => other.validFrom < form.validFrom)
    .flatMap((other) => befehlOf(other, number) ?? [])
    .at(-1);
  const successors = new Set(former?.meanings.map(({ is }) => befehlFor(form, is)));
  return form.befehle.filter((befehl) => successors.has(befehl));
}

/** What a transmission is cited by: `FWTH-123-47113`, or on the older forms the code alone. */
export const identifierOf = (form: Pick<Form, 'identifier'>, code: string, train: string): string =>
  form.identifier.withTrain ? `${code}-${train}` : code;
