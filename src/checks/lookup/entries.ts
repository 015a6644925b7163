import { type Document, documentOf } from '../../dossier/document';
import { type Path, valueAt } from '../../values/fault';

/** A part of a document, which remembers where it stands so that it can be quoted and mended. */
export interface Entry<T = unknown> {
  document: Document;
  path: Path;
  value: T;
}

type ItemOf<L> = L extends readonly (infer I)[] ? I : never;

export const whole = <D extends Document>(document: D): Entry<D['content']> => ({
  document,
  path: [],
  value: document.content,
});

export function itemsOf<T, K extends keyof T & string>({ document, path, value }: Entry<T>, list: K) {
  const items = (value[list] ?? []) as ItemOf<T[K]>[];
  return items.map((item, index): Entry<ItemOf<T[K]>> => ({ document, path: [...path, list, index], value: item }));
}

/** The items of one of a document's lists; none where the document or the list is absent. */
export const entriesOf = <D extends Document, K extends keyof D['content'] & string>(
  document: D | undefined,
  list: K,
) => (document ? itemsOf(whole(document), list) : []);

/** The first of these entries that gives the field. */
export const firstGiving = <T>(field: keyof T, ...entries: (Entry<T> | undefined)[]): Entry<T> | undefined =>
  entries.find((entry) => entry?.value[field] !== undefined);

function edited(document: Document, path: Path, edit: (part: unknown) => void): Document {
  const content = structuredClone(document.content);
  edit(valueAt(content, path));
  return documentOf(document.subject, content);
}

/** The entry's document with these fields of the entry changed. */
export const withFields = <T extends object>({ document, path }: Entry<T>, fields: Partial<T>): Document =>
  edited(document, path, (part) => Object.assign(part as T, fields));

/** The entry's document with one more item in a list of the entry. */
export const withItem = <T, K extends keyof T>({ document, path }: Entry<T>, list: K, item: ItemOf<T[K]>): Document =>
  edited(document, path, (part) => ((part as Record<K, unknown[] | undefined>)[list] ??= []).push(item));

/** The entry's document without the entry. */
export const without = ({ document, path }: Entry): Document =>
  edited(document, path.slice(0, -1), (list) => (list as unknown[]).splice(Number(path.at(-1)), 1));
