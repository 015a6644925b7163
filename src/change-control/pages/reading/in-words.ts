import { describeValue, tableOf } from '../../../dossier/describe';
import { bookShape, type Rule } from '../../../dossier/documents/books';
import type { Network } from '../../../dossier/network';
import type { Item } from '../../../dossier/shapes/match-items';
import type { Group, List, Shape } from '../../../dossier/shapes/shape';
import { topicNamed } from '../../../rulebook/topics';

// A document's parts in German, the same on its page, in a difference, in a review, in the search and in print.

export interface Fact {
  name: string;
  label: string;
  text: string;
}

export interface ItemTable {
  columns: string[];
  rows: string[][];
}

/** The shape of a list's items, where these have fields of their own. */
export const itemShapeOf = (field: Shape): Group | undefined =>
  field.node === 'list' && field.item.node === 'group' ? field.item : undefined;

export const isProse = (field: Shape): boolean => field.node === 'leaf' && field.input === 'prose';

/** Items without running text fit the rows of a table. */
export function isTable(field: Shape): field is List {
  const item = itemShapeOf(field);
  return item !== undefined && !Object.values(item.fields).some(isProse);
}

/** In the order of the book's shape. */
export const BOOK_TABLES = Object.entries<Shape>(bookShape.fields).flatMap(([name, shape]) =>
  isTable(shape) ? { name: name as keyof typeof bookShape.fields, shape } : [],
);

/** As `describeValue`, which cannot know the rulebook's titles of topics. */
export const fieldText = (name: string, field: Shape, value: unknown, network: Network): string =>
  (name === 'topic' ? topicNamed(value as string | undefined)?.title : undefined) ??
  describeValue(field, value, network);

/** The fields that are given and wanted, in the order of the shape. */
export const factsOf = (
  shape: Group,
  item: Item,
  network: Network,
  isWanted: (name: string, field: Shape) => boolean,
): Fact[] =>
  Object.entries(shape.fields)
    .filter(([name, field]) => item[name] !== undefined && isWanted(name, field))
    .map(([name, field]) => ({ name, label: field.label, text: fieldText(name, field, item[name], network) }));

/** An item lies in a place or between two, so both share one column. */
export function itemTable(shape: List, items: unknown, network: Network): ItemTable {
  const { fields, columns, rows } = tableOf(shape, items as unknown[] | undefined, network);
  const mayBeEither = shape.item.node === 'group' && 'place' in shape.item.fields && 'between' in shape.item.fields;
  const isWhere = fields.map((field) => mayBeEither && (field === 'place' || field === 'between'));
  const merged = (cells: string[], where: string) =>
    cells.flatMap((cell, at) => (!isWhere[at] ? cell : at === isWhere.indexOf(true) ? where : []));
  const whereOf = (cells: string[]) => cells.filter((cell, at) => isWhere[at] && cell).join(', ');
  return { columns: merged(columns, 'In oder zwischen'), rows: rows.map((cells) => merged(cells, whereOf(cells))) };
}

/** `408.0251 5 (2) – Durchrutschweg auflösen` */
export const ruleHeading = ({ key, title }: Pick<Rule, 'key' | 'title'>): string =>
  [key, title].filter(Boolean).join(' – ') || 'Ohne Überschrift';

/** `Signal N 1, Bad Aibling`: an item of a list by the fields that tell it from the others, its own name first. */
export function itemName(shape: Group, item: Item, network: Network): string {
  const parts = (shape.identity ?? [])
    .filter((name) => name !== 'line')
    .sort((a, b) => Number(b === 'name') - Number(a === 'name'))
    .flatMap((name) => {
      const field = shape.fields[name];
      const words = field ? describeValue(field, item[name], network) : '';
      return words && field?.node === 'leaf' && field.input === 'km' ? `km ${words}` : words || [];
    });
  const title = shape.identity?.includes('title') || typeof item.title !== 'string' ? [] : [item.title];
  return `${shape.label} ${[...parts, ...title].filter(Boolean).join(', ')}`.trim();
}
