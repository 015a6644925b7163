import { readTable, type Progress, type TableReading, tooManyRows } from '../table/read-table';
import type { Row } from '../table/row';
import type { Structure } from '../table/row-sorter';

interface Definition<F extends string, T> extends Structure<F> {
  read: (row: Row<NoInfer<F>>) => T;
  /** Two rows that agree in these fields and differ in others contradict each other. */
  identity?: readonly NoInfer<F>[];
  /** What makes a row a repeat of another; by default all its values. */
  substance?: (value: NoInfer<T>) => unknown;
  rowLimit?: number;
}

export interface Item<T> {
  row: number;
  value: T;
  /** An earlier row says the same. */
  isRepeat: boolean;
}

export interface Reading<T> extends TableReading {
  items: Item<T>[];
}

export interface TableKind<T> {
  columns: Structure['columns'];
  read(bytes: Buffer, progress?: Progress): Promise<Reading<T>>;
}

/** The reader of one kind of table: its rows as values, with repeats marked and contradictions rejected. */
export function tableKind<F extends string, T extends object>(definition: Definition<F, T>): TableKind<T> {
  const { columns, identity, substance, rowLimit = Infinity } = definition;
  return {
    columns,
    async read(bytes, progress) {
      const items: Item<T>[] = [];
      const firsts = new Map<string, Item<T>>();
      const printOf = (value: T) => JSON.stringify(substance ? substance(value) : value);
      const take = (row: Row): void => {
        const value = definition.read(row);
        const key = identity ? identity.map((field) => (value as Record<F, unknown>)[field]).join('|') : printOf(value);
        const first = firsts.get(key);
        if (first && identity && printOf(first.value) !== printOf(value)) throw contradiction(row, value, first);
        const item = { row: row.number, value, isRepeat: first !== undefined };
        if (!first) firsts.set(key, item);
        if (items.push(item) > rowLimit) throw tooManyRows(rowLimit);
      };
      return { ...(await readTable(bytes, definition, take, progress)), items };
    },
  };
}

function contradiction<T extends object>(row: Row, value: T, first: Item<T>): Error {
  const field = (Object.keys(value) as (keyof T & string)[]).find((name) => value[name] !== first.value[name]) ?? '';
  const phrase = {
    en: `Row ${first.row} gives the same record with another value here. Keep one of the two.`,
    de: `Zeile ${first.row} nennt denselben Eintrag mit einem anderen Wert. Bitte nur eine der beiden behalten.`,
  };
  return row.fault(phrase, field, 'integerKm', 'integerToKm', 'lastDay');
}
