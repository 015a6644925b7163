import type { CoverageGap } from '../../dossier/documents/bulletins';
import { type Day, laterDay } from '../../values/day';
import { Stretch } from '../../values/stretch';
import type { GapRow } from '../kinds/bulletin-tables';

export interface GapMatch {
  /** The line's list as it would be. */
  gaps: CoverageGap[];
  added: CoverageGap[];
  changed: { before: CoverageGap; after: CoverageGap }[];
  /** Open gaps that the file no longer lists. */
  closed: CoverageGap[];
}

export interface GapContext {
  today: Day;
  /** The file's columns. What it has no column for stays as it is. */
  fields: readonly string[];
  /** False where rows were skipped: a gap that is not listed may stand in one of them. */
  isComplete: boolean;
}

const spotOf = ({ fromKm, toKm }: CoverageGap): string => Stretch.between(fromKm, toKm).toString();

/** Matches by stretch and first day. The operator's list of a line is complete, so a gap that it omits ends today. */
export function matchGaps(rows: readonly GapRow[], standing: readonly CoverageGap[], context: GapContext): GapMatch {
  const { today, fields, isComplete } = context;
  const match: GapMatch = { gaps: [...standing], added: [], changed: [], closed: [] };
  const hasEnded = ({ validTo }: CoverageGap) => validTo !== undefined && validTo <= today;
  const unlisted = new Map(standing.map((gap, index) => [index, { gap, spot: spotOf(gap) }]));
  for (const { line, ...row } of rows) {
    const spot = spotOf(row);
    const fitting = [...unlisted].filter(
      ([, { gap, spot: own }]) =>
        own === spot &&
        (row.validFrom === undefined ? !hasEnded(gap) || gap.validTo === row.validTo : gap.validFrom === row.validFrom),
    );
    const found = fitting.find(([, { gap }]) => gap.note === row.note && gap.validTo === row.validTo) ?? fitting[0];
    if (!found) {
      match.added.push(row);
      continue;
    }
    const [index, { gap: before }] = found;
    unlisted.delete(index);
    const validTo = fields.includes('validTo') || fields.includes('lastDay') ? row.validTo : before.validTo;
    const after = { ...before, validTo, note: fields.includes('note') ? row.note : before.note };
    if (after.validTo === before.validTo && after.note === before.note) continue;
    match.changed.push({ before, after });
    match.gaps[index] = after;
  }
  for (const [index, { gap }] of isComplete ? unlisted : []) {
    const validTo = laterDay(today, gap.validFrom);
    if (gap.validTo !== undefined && gap.validTo <= validTo) continue;
    match.closed.push(gap);
    match.gaps[index] = { ...gap, validTo };
  }
  match.gaps.push(...match.added);
  return match;
}
