import { parseDeskCode, parseLineNumber, parsePlaceCode } from '../../values/codes';
import { type Day, parseDay } from '../../values/day';
import { Km } from '../../values/km';
import { nearest } from '../../values/nearest';
import { ValueError } from '../../values/phrase';
import { foldSpelling, parseFlag, parseInteger, parseProse, parseText } from '../../values/text';
import type { Leaf, Referent, Scalar } from './shape';

export const leaf = <T extends Scalar>(label: string, input: Leaf['input'], parse: (input: string) => T): Leaf<T> => ({
  node: 'leaf',
  label,
  input,
  parse,
});

export const text = (label: string, limit?: number): Leaf<string> =>
  leaf(label, 'text', (input) => parseText(input, limit));
export const prose = (label: string): Leaf<string> => leaf(label, 'prose', (input) => parseProse(input));
export const km = (label: string): Leaf<string> => leaf(label, 'km', (input) => Km.parse(input).toString());
export const day = (label: string): Leaf<Day> => leaf(label, 'day', parseDay);
export const flag = (label: string): Leaf<boolean> => leaf(label, 'flag', parseFlag);
export const integer = (label: string, min: number, max: number): Leaf<number> =>
  leaf(label, 'integer', (input) => parseInteger(input, min, max));

const KEY_PARSERS: Record<Referent, (input: string) => string> = {
  line: parseLineNumber,
  place: parsePlaceCode,
  workplace: parseDeskCode,
  book: parseDeskCode,
  notice: (input) => parseText(input, 80),
};

export const isReferent = (name: string): name is Referent => Object.hasOwn(KEY_PARSERS, name);

/** What a document is identified by. */
export const keyOf = (referent: Referent, label: string): Leaf<string> => leaf(label, 'text', KEY_PARSERS[referent]);

/** Names another document. */
export const reference = (referent: Referent, label: string): Leaf<string> => ({
  ...keyOf(referent, label),
  refersTo: referent,
});

function spelledAs<K extends string>(choices: Readonly<Record<K, string>>): (input: string) => K | undefined {
  const entries = Object.entries<string>(choices) as [K, string][];
  const bySpelling = new Map([
    ...entries.map(([value, label]) => [foldSpelling(label), value] as const),
    ...entries.map(([value]) => [foldSpelling(value), value] as const),
  ]);
  return (input) => bySpelling.get(foldSpelling(input));
}

function unknownChoice(input: string, choices: Readonly<Record<string, string>>): ValueError {
  const values = Object.keys(choices);
  const guess = nearest(input, values);
  const hint = guess && guess.edits <= guess.word.length / 3 ? ` Did you mean "${guess.word}"?` : '';
  return new ValueError({
    en: `${JSON.stringify(input)} is not known.${hint} Known: ${values.join(', ')}.`,
    de: `„${input}“ ist nicht bekannt. Möglich sind: ${Object.values(choices).join(', ')}.`,
  });
}

/** One of a closed set, given by its value or its German label. */
export function choice<K extends string>(label: string, choices: Readonly<Record<K, string>>): Leaf<K> {
  const find = spelledAs(choices);
  const parse = (input: string): K => {
    const value = find(input);
    if (value === undefined) throw unknownChoice(parseText(input, 80), choices);
    return value;
  };
  return { ...leaf(label, 'choice', parse), choices };
}

/** An open set. A near miss of a known value is refused as a typing error, which would quietly mislead the checks. */
export function openChoice(label: string, choices: Readonly<Record<string, string>>): Leaf<string> {
  const find = spelledAs(choices);
  const parse = (input: string): string => {
    const value = parseText(input, 80);
    const known = find(value);
    if (known !== undefined) return known;
    const guess = nearest(value, Object.keys(choices));
    if (guess && guess.edits <= 2 && /^\D{7,}$/.test(guess.word)) throw unknownChoice(value, choices);
    return value;
  };
  return { ...leaf(label, 'text', parse), choices };
}
