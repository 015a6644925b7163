import type { Editions } from '../change-control/editions/editions';
import type { Network } from '../dossier/network';
import { notFound } from '../platform/problem';
import type { Day } from '../values/day';
import { compareText } from '../values/text';

/** The one line asked for, which must be known, or else all that have something to show. */
export async function chosenLines(
  editions: Editions,
  withContent: string[],
  line: string | undefined,
  day: Day,
): Promise<string[]> {
  if (line === undefined) return withContent.toSorted(compareText);
  if (withContent.includes(line) || (await editions.nearest({ subject: 'line', key: line }, day))) return [line];
  throw notFound({ en: `line ${line}`, de: `Die Strecke ${line}` });
}

export const networkOfLines = (editions: Editions, lines: readonly string[], day: Day): Promise<Network> =>
  editions.networkAround(
    lines.map((line) => `line:${line}`),
    day,
  );
