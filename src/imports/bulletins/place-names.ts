import { foldName } from '../../change-control/fold-name';

/** A place that a La of its line may mean. */
export interface KnownPlace {
  code: string;
  /** The document's name, the register's, and its short name. */
  names: string[];
  kind?: string;
}

export interface NameReading {
  name: string;
  fitting: KnownPlace[];
}

const KIND_WORD = /^(?:bf|bft|hp|hst|abzw|ust|bk|anst|awanst|dkst)$/;
const DROPPED_IN_BRACKETS = /\s*\(.*\)$/;

/** Each word folded, with the point kept that marks an abbreviation. */
const wordsOf = (name: string): string[] =>
  (name.normalize('NFC').match(/[\p{L}\d]+\.?/gu) ?? []).map(
    (word) => `${foldName(word)}${word.endsWith('.') ? '.' : ''}`,
  );

/** `Feldkirch.` abbreviates `Feldkirchen-Westerham`: after a last abbreviated word, anything may follow. */
function abbreviates(words: readonly string[], name: string): boolean {
  const full = foldName(name).split(' ');
  const fits = (word: string, index: number) =>
    word.endsWith('.') ? full[index]?.startsWith(word.slice(0, -1)) : full[index] === word;
  return words.every(fits) && (words.length === full.length || (words.at(-1)?.endsWith('.') ?? false));
}

/** The places that a name fits, by the strictest of these ways that fits any. */
function fitting(name: string, places: readonly KnownPlace[]): KnownPlace[] {
  const all = wordsOf(name);
  const kinds = all.map((word) => word.replace('.', '')).filter((word) => KIND_WORD.test(word));
  const words = all.filter((word) => !KIND_WORD.test(word.replace('.', '')));
  const [folded, bare] = [foldName(name), foldName(words.join(' '))];
  const ways: ((place: KnownPlace) => boolean)[] = [
    ({ names }) => names.some((known) => foldName(known) === folded),
    ({ code }) => code === name.toUpperCase(),
    ({ names }) => names.some((known) => foldName(known) === bare),
    ({ names }) => names.some((known) => foldName(known.replace(DROPPED_IN_BRACKETS, '')) === bare),
    ({ names }) => bare.length >= 3 && names.some((known) => abbreviates(words, known)),
  ];
  for (const way of ways) {
    const found = places.filter(way);
    const ofKind = found.filter(({ kind = '' }) => kinds.some((word) => foldName(kind).split(' ').includes(word)));
    if (found.length > 0) return ofKind.length > 0 ? ofKind : found;
  }
  return [];
}

/** The one name or the two in a La's second column. A name may hold a hyphen or a dash itself. */
export function readPlaceNames(cell: string, places: readonly KnownPlace[]): NameReading[] {
  const read = (name: string): NameReading => ({ name: name.trim(), fitting: fitting(name.trim(), places) });
  const splitAt = (separator: RegExp) =>
    [...cell.matchAll(separator)]
      .map(({ index, 0: found }) => [read(cell.slice(0, index)), read(cell.slice(index + found.length))])
      .filter((pair) => pair.every(({ name }) => name !== ''));
  const whole = [read(cell)];
  const dashed = splitAt(/ - ?| ?- | (?:bis|und) /g);
  const isKnown = (names: NameReading[]) => names.every((name) => name.fitting.length > 0);
  for (const readings of [dashed, [whole], splitAt(/-/g)]) {
    const [only, other] = readings.filter(isKnown);
    if (only && !other) return only;
  }
  return (dashed.length === 1 ? dashed[0] : undefined) ?? whole;
}
