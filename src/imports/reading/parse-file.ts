import { type GapRow, LA, type LaRow, RADIO_GAPS } from '../kinds/bulletin-tables';
import type { ImportKind, RegisterKind } from '../kinds/kinds';
import type { Item, Reading } from '../kinds/table-kind';
import { type Batches, batchesOf, FILING } from '../register/entries';
import type { Progress, TableReading } from '../table/read-table';

export interface ParseRequest {
  kind: ImportKind;
  bytes: Uint8Array;
  /** Whether a register's records are wanted one by one too. */
  withItems?: boolean;
  /** A page shows only so many. */
  mostRejections?: number;
}

interface Counted extends TableReading {
  duplicates: number;
  rejectedCount: number;
}

export type ParsedRegister = Counted & { kind: RegisterKind; batches: Batches; items?: Item<object>[] };
export type ParsedLa = Counted & { kind: 'la'; items: Item<LaRow>[] };
export type ParsedGaps = Counted & { kind: 'radio-gaps'; items: Item<GapRow>[] };
export type Parsed = ParsedRegister | ParsedLa | ParsedGaps;

export async function parseFile(request: ParseRequest, progress?: Progress): Promise<Parsed> {
  const { kind, withItems, mostRejections } = request;
  const bytes = Buffer.from(request.bytes.buffer, request.bytes.byteOffset, request.bytes.length);
  const counted = <T>(reading: Reading<T>) => ({
    ...reading,
    duplicates: reading.items.filter(({ isRepeat }) => isRepeat).length,
    rejected: reading.rejected.slice(0, mostRejections),
    rejectedCount: reading.rejected.length,
  });
  if (kind === 'la') return { kind, ...counted(await LA.read(bytes, progress)) };
  if (kind === 'radio-gaps') return { kind, ...counted(await RADIO_GAPS.read(bytes, progress)) };
  const { items, ...reading } = counted(await FILING[kind].table.read(bytes, progress));
  const values = items.filter(({ isRepeat }) => !isRepeat).map(({ value }) => value);
  return { kind, ...reading, batches: batchesOf(kind, values), ...(withItems && { items }) };
}
