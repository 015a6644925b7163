import { diffArrays } from 'diff';
import type { Passage, Section } from './passages';

// Ril 412.0110 3 (4): a changed line has a bar in the margin, and so has the last unchanged line before dropped text.

/** A part of a passage's text. A row or a file is marked as a whole. */
export interface Span {
  from: number;
  to: number;
}

export type Marks = ReadonlyMap<Passage, readonly Span[]>;

interface Word extends Span {
  passage: Passage;
  spelling: string;
}

/** Beyond this many edits a text counts as written anew, which bounds the time that comparing takes. */
const MAX_EDITS = 1000;

function wordsOf(passage: Passage): Word[] {
  const whole = (spelling: string) => [{ passage, spelling, from: 0, to: Infinity }];
  if (passage.kind === 'file') return whole(`${passage.sha256} ${passage.name}`);
  // Empty cells do not count, so that a column which another row brings in changes nothing here.
  if (passage.kind === 'row')
    return whole(passage.cells.flatMap((cell, at) => (cell ? [passage.columns[at], cell] : [])).join('\n'));
  return [...passage.text.matchAll(/\S+/g)].map(({ 0: word, index }, at) => ({
    passage,
    spelling: at === 0 ? `${passage.role} ${passage.marker ?? ''} ${word}` : word,
    from: index,
    to: index + word.length,
  }));
}

/** Stretches of `now` that took the place of stretches of `before`; either may be empty. */
function hunksOf<T>(before: T[], now: T[], spell: (item: T) => string): { removed: T[]; added: T[]; at: number }[] {
  const parts = diffArrays(before.map(spell), now.map(spell), { maxEditLength: MAX_EDITS });
  if (!parts) return [{ removed: before, added: now, at: 0 }];
  const hunks: { removed: T[]; added: T[]; at: number }[] = [];
  let [old, at, isOpen] = [0, 0, false];
  for (const { added, removed, count } of parts) {
    if ((added || removed) && !isOpen) hunks.push({ removed: [], added: [], at });
    isOpen = added || removed;
    const hunk = hunks.at(-1);
    if (hunk && removed) hunk.removed = before.slice(old, old + count);
    if (hunk && added) hunk.added = now.slice(at, at + count);
    if (!added) old += count;
    if (!removed) at += count;
  }
  return hunks;
}

/** Whole passages are matched first, so that a common word does not tie a new paragraph to an old one elsewhere. */
function changedWords(before: Passage[], now: Passage[]): Word[] {
  const spell = (words: Word[]) => words.map(({ spelling }) => spelling).join(' ');
  const passages = now.map(wordsOf);
  return hunksOf(before.map(wordsOf), passages, spell).flatMap((hunk) => {
    const words = hunk.added.flat();
    const lastUnchanged = passages[hunk.at - 1]?.at(-1);
    return hunksOf(hunk.removed.flat(), words, ({ spelling }) => spelling).flatMap(({ added, at }) =>
      added.length > 0 ? added : (words[at - 1] ?? lastUnchanged ?? passages[0]?.[0] ?? []),
    );
  });
}

function passagesById(sections: readonly Section[]): Map<string, Passage[]> {
  const byId = new Map<string, Passage[]>();
  for (const { id, passages } of sections) byId.set(id, [...(byId.get(id) ?? []), ...passages]);
  return byId;
}

const lastWordOf = (passages: Passage[]): Word | undefined => passages.slice(-1).flatMap(wordsOf).at(-1);

/** What of `now` gets a bar, against the edition before it. */
export function marginBars(before: readonly Section[], now: readonly Section[]): Marks {
  const [old, current] = [passagesById(before), passagesById(now)];
  const changed = [...current].map(([id, passages]) => changedWords(old.get(id) ?? [], passages));
  let survivor: Passage[] = [];
  for (const id of old.keys()) {
    const word = current.has(id) ? undefined : lastWordOf(survivor);
    if (word) changed.push([word]);
    survivor = current.get(id) ?? survivor;
  }
  const marks = new Map<Passage, Span[]>();
  for (const word of changed.flat()) {
    const spans = marks.get(word.passage);
    if (spans) spans.push(word);
    else marks.set(word.passage, [word]);
  }
  return marks;
}
