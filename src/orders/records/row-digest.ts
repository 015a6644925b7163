import { digestOf } from '../../platform/digest';

/** Null columns are left out, so that a later release can add a column without old rows looking altered. */
export const rowDigest = (row: object): string =>
  digestOf(Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)));
