import { foldName } from '../../change-control/fold-name';
import { groupBy } from '../../values/lists';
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
  /** Whether several entries may have one key. */
  sharesKeys?: true;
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
  lines: {
    table: LINES,
    key: ['number', 'track'],
    sharesKeys: true,
    fields: ['number', 'name', 'shortName', 'track', 'fromKm', 'toKm'],
  },
  crossings: {
    table: CROSSINGS,
    key: ['line', 'km', 'track'],
    sharesKeys: true,
    fields: ['line', 'track', 'km', 'name', 'protection', 'road', 'latitude', 'longitude'],
  },
};

/** JSON in bytes, which change threads without a copy and go to PostgreSQL as they are. */
export interface Batches {
  entries: Uint8Array<ArrayBuffer>[];
  keys: Uint8Array<ArrayBuffer>[];
}

const encoded = (data: unknown) => new TextEncoder().encode(JSON.stringify(data));

const keyOf = (fields: readonly Field[], value: AnyRegistered): string =>
  fields.reduce((key, field) => `${key}${value[field] ?? ''}|`, '');

/** Entries that share a key are numbered by their content, so that the order of a file's rows does not matter. */
function numbered(fields: readonly Field[], values: readonly AnyRegistered[]): [string, AnyRegistered][] {
  return [...groupBy(values, (value) => keyOf(fields, value))].flatMap(([key, group]) =>
    group
      .sort((a, b) => (JSON.stringify(a) < JSON.stringify(b) ? -1 : 1))
      .map((value, index): [string, AnyRegistered] => [`${key}${index}`, value]),
  );
}

export function batchesOf(kind: RegisterKind, values: readonly AnyRegistered[]): Batches {
  const { key: fields, sharesKeys } = FILING[kind];
  const keyed = sharesKeys ? numbered(fields, values) : undefined;
  const batches: Batches = { entries: [], keys: [] };
  for (let start = 0; start < values.length; start += BATCH) {
    const batch =
      keyed?.slice(start, start + BATCH) ??
      values.slice(start, start + BATCH).map((value) => [keyOf(fields, value), value] as const);
    const searchOf = ({ name, shortName }: AnyRegistered) =>
      kind === 'crossings' ? null : foldName(name ?? shortName ?? '');
    batches.entries.push(encoded(batch.map(([key, value]) => [key, searchOf(value), value])));
    batches.keys.push(encoded(batch.map(([key]) => key)));
  }
  return batches;
}
