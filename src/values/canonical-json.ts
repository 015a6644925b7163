const written = new WeakMap<object, string>();

function write(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const known = written.get(value);
  if (known !== undefined) return known;
  if (Array.isArray(value)) return `[${value.map((item) => write(item) ?? 'null').join()}]`;
  const record = value as Record<string, unknown>;
  if (typeof record.toJSON === 'function') return write((record.toJSON as () => unknown)());
  let members = '';
  for (const key of Object.keys(record).sort()) {
    const member = write(record[key]);
    if (member !== undefined) members += `${members && ','}${JSON.stringify(key)}:${member}`;
  }
  return `{${members}}`;
}

/** JSON with sorted keys, so that it comes out the same after storage as jsonb. Stored digests rest on it. */
export const canonicalJson = (value: object): string => write(value) ?? 'null';

/**
 * Declares that nothing in the value will change, so its JSON is written only once. No library offers that, and most of
 * an order is its form, which is the same each time.
 */
export function settled<T extends object>(value: T): T {
  written.set(value, canonicalJson(value));
  return Object.freeze(value);
}
