import { foldName } from '../../change-control/fold-name';
import type { Line } from '../../dossier/document';
import { Km } from '../../values/km';
import { Stretch } from '../../values/stretch';
import type { LaRow } from '../kinds/bulletin-tables';
import type { Question } from '../report';
import { type KnownPlace, readPlaceNames } from './place-names';

/** By a question's key: a line's number, or a place's code, or for a place `NO_PLACE`. */
export type Answers = Readonly<Record<string, string>>;
export const NO_PLACE = '-';

export interface Located {
  row: number;
  /** With `line`, and `between` or `place`, as far as they are certain. */
  value: LaRow;
  open: Omit<Question, 'rows'>[];
}

export const lineQuestionKey = (laNumber: string): string => `line:${laNumber}`;

const holds = ({ fromKm, toKm }: Line, km: string | undefined): boolean =>
  !fromKm || !toKm || km === undefined || Stretch.between(fromKm, toKm).contains(Km.parse(km));

/** A La numbers its lines its own way, and one of its lines may run over several of the network's. */
export function locateLine(row: number, given: LaRow, lines: readonly Line[], answers: Answers): Located {
  const { laNumber, ...value } = given;
  if (laNumber === undefined) return { row, value, open: [] };
  const key = lineQuestionKey(laNumber);
  const numbered = lines.filter((line) => line.laNumber === laNumber);
  const [only, other] = numbered.length > 1 ? numbered.filter((line) => holds(line, value.fromKm)) : numbered;
  const isOwnNumber =
    numbered.length === 0 && (laNumber.length >= 4 || lines.some(({ number }) => number === laNumber));
  const line = answers[key] ?? (isOwnNumber ? laNumber : other ? undefined : only?.number);
  if (line !== undefined) return { row, value: { ...value, line }, open: [] };
  const candidates = numbered.map(({ number, name = '' }) => ({ value: number, label: name }));
  return { row, value: given, open: [{ key, about: 'line', name: laNumber, candidates }] };
}

export function locatePlaces(located: Located, places: readonly KnownPlace[], answers: Answers): Located {
  const { placeNames, ...value } = located.value;
  const { line } = value;
  if (placeNames === undefined || line === undefined) return located;
  if (value.between ?? value.place) return { ...located, value };
  const names = readPlaceNames(placeNames, places).map(({ name, fitting }) => {
    const key = `place:${line}:${foldName(name)}`;
    return { key, name, fitting, code: answers[key] ?? (fitting.length === 1 ? fitting[0]?.code : undefined) };
  });
  const open = names
    .filter(({ code }) => code === undefined)
    .map(({ key, name, fitting }) => {
      const candidates = fitting.map(({ code, names: [label = code] }) => ({ value: code, label }));
      return { key, about: 'place' as const, name, line, candidates };
    });
  if (open.length > 0) return { ...located, open };
  const [one = NO_PLACE, other = one] = names.map(({ code }) => code);
  if (one === NO_PLACE || other === NO_PLACE) return { ...located, value };
  return { ...located, value: { ...value, ...(one === other ? { place: one } : { between: [one, other] }) } };
}

export function questionsOf(rows: readonly Located[]): Question[] {
  const questions = new Map<string, Question>();
  for (const { row, open } of rows) {
    for (const question of open) {
      if (!questions.get(question.key)?.rows.push(row)) questions.set(question.key, { ...question, rows: [row] });
    }
  }
  return [...questions.values()];
}
