/** `Map.groupBy`, which Node 20 lacks. Groups and their items keep the order given. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, [T, ...T[]]> {
  const groups = new Map<K, [T, ...T[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** The items in parts of at most `size`. */
export function* partsOf<T>(items: readonly T[], size: number): Iterable<T[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

/** What the map holds under the key, made first if need be. */
export function kept<K, T>(
  map: Pick<Map<K, T>, 'get' | 'has'> & { set(key: K, value: T): unknown },
  key: K,
  make: () => T,
): T {
  if (!map.has(key)) map.set(key, make());
  return map.get(key) as T;
}
