import { distance } from 'fastest-levenshtein';

/** The known word most like `word`, and how many edits lie between them. Case does not count. */
export function nearest(word: string, known: Iterable<string>): { word: string; edits: number } | undefined {
  const wanted = word.slice(0, 64).toLowerCase();
  let best: { word: string; edits: number } | undefined;
  for (const candidate of known) {
    const edits = distance(wanted, candidate.toLowerCase());
    if (!best || edits < best.edits) best = { word: candidate, edits };
  }
  return best;
}
