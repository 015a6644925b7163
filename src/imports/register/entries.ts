import { fold } from '../fold';
import type { RegisterKind } from '../kinds/kinds';
import {
  CROSSINGS,
  LINES,
  PLACES,
  type RegisteredCode,
  type RegisteredCrossing,
  type RegisteredLine,
  type RegisteredPlace,
  RIL100,
} from '../kinds/register-tables';
import type { TableKind } from '../kinds/table-kind';

const BATCH = 4000;

export interface Registered {
  ril100: RegisteredCode;
  places: RegisteredPlace;
  lines: RegisteredLine;
  crossings: RegisteredCrossing;
}

export type AnyRegistered = Partial<RegisteredCode & RegisteredPlace & RegisteredLine & RegisteredCrossing>;
type Field = keyof AnyRegistered;

interface Filing {
  table: TableKind<AnyRegistered>;
  /** What an entry is found by again. */
  key: readonly Field[];
  /** In the order of an export's columns. */
  fields: readonly Field[];
}

export const FILING: Record<RegisterKind, Filing> = {
  ril100: {
    table: RIL100,
    key: ['code', 'validFrom'],
    fields: ['code', 'name', 'shortName', 'kind', 'state', 'validFrom', 'validTo'],
  },
  places: { table: PLACES, key: ['code', 'line', 'track'], fields: ['code', 'name', 'kind', 'line', 'track', 'km'] },
  lines: { table: LINES, key: ['number', 'track'], fields: ['number', 'name', 'shortName', 'track', 'fromKm', 'toKm'] },
  crossings: {
    table: CROSSINGS,
    key: ['line', 'km', 'track'],
    fields: ['line', 'track', 'km', 'name', 'protection', 'road', 'latitude', 'longitude'],
  },
};

/** As JSON that goes to PostgreSQL as it is, so that the serving thread never handles a single entry. */
export interface Batches {
  entries: string[];
  keys: string;
}

/** Entries with one key are numbered by their content, so that the order of a file's rows does not matter. */
export function batchesOf(kind: RegisterKind, values: readonly AnyRegistered[]): Batches {
  const { key: fields } = FILING[kind];
  const groups = new Map<string, AnyRegistered[]>();
  for (const value of values) {
    const key = fields.map((field) => value[field]).join('|');
    if (!groups.get(key)?.push(value)) groups.set(key, [value]);
  }
  const batches: string[] = [];
  const keys: string[] = [];
  let batch: object[] = [];
  for (const [shared, group] of groups) {
    if (group.length > 1) group.sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1));
    for (const [index, data] of group.entries()) {
      const key = `${shared}|${index}`;
      keys.push(key);
      batch.push({ key, search: kind === 'crossings' ? undefined : fold(data.name ?? data.shortName ?? ''), data });
    }
    if (batch.length < BATCH) continue;
    batches.push(JSON.stringify(batch));
    batch = [];
  }
  return { entries: batch.length > 0 ? [...batches, JSON.stringify(batch)] : batches, keys: JSON.stringify(keys) };
}
