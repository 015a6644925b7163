import { digestOf } from '../../platform/digest';

/**
 * Of all columns but `serial`, which the database gives. Null ones are left out, so that a later release can add a
 * column without old rows looking altered.
 */
export function rowDigest(row: object): string {
  const filled: Record<string, unknown> = {};
  for (const [column, value] of Object.entries(row)) if (value !== null && column !== 'serial') filled[column] = value;
  return digestOf(filled);
}
