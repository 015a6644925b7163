import { isDeepStrictEqual } from 'node:util';
import { groupBy } from '../../values/lists';
import type { Group } from './shape';

export type Item = Record<string, unknown>;

const identityOf = ({ identity, fields }: Group, item: Item): string =>
  JSON.stringify((identity ?? Object.keys(fields)).map((name) => [item[name]].flat().sort()));

function likeness(a: Item, b: Item): number {
  const names = new Set([...Object.keys(a), ...Object.keys(b)]);
  return [...names].filter((name) => isDeepStrictEqual(a[name], b[name])).length / names.size;
}

/** Beyond this many pairs, renamed items count as removed and added. */
const MAX_COMPARISONS = 40_000;

/**
 * For each item of `after`, the item of `before` that it continues: an equal one, else one of the same identity,
 * else one that has most fields in common, as after a renaming.
 */
export function matchItems(
  shape: Group,
  before: readonly Item[],
  after: readonly Item[],
  { renamed = true } = {},
): Map<Item, Item> {
  const matches = new Map<Item, Item>();
  const free = new Set(before);
  const match = (item: Item, earlier: Item | undefined) => {
    if (earlier && free.delete(earlier)) matches.set(item, earlier);
  };
  const unmatched = () => after.filter((item) => !matches.has(item));

  const byIdentity = groupBy(before, (item) => identityOf(shape, item));
  const namesakes = (item: Item) => (byIdentity.get(identityOf(shape, item)) ?? []).filter((one) => free.has(one));
  for (const item of after)
    match(
      item,
      namesakes(item).find((one) => isDeepStrictEqual(one, item)),
    );
  for (const item of unmatched()) match(item, namesakes(item)[0]);

  if (!renamed || unmatched().length * free.size > MAX_COMPARISONS) return matches;
  for (const item of unmatched()) {
    const [best] = [...free].sort((a, b) => likeness(b, item) - likeness(a, item));
    if (best && likeness(best, item) > 0.6) match(item, best);
  }
  return matches;
}
