import { type Document, type DocumentId, shapeOf } from '../../../dossier/document';
import type { Network } from '../../../dossier/network';
import { type Block, parseBlocks } from '../../../dossier/prose';
import type { Item } from '../../../dossier/shapes/match-items';
import type { Group, Shape } from '../../../dossier/shapes/shape';
import { url } from '../../../platform/http/answers';
import { factsOf, isProse, isTable, itemName, itemShapeOf, itemTable } from './in-words';

export const documentHref = ({ subject, key }: DocumentId): string =>
  subject === 'book' ? url`/books/${key}` : url`/documents/${subject}/${key}`;

/** What the partial `documents/content` shows. */
export interface ContentView {
  facts: { id: string; label: string; text: string; href?: string }[];
  text: Block[];
  lists: {
    id: string;
    label: string;
    isInner: boolean;
    columns?: string[];
    rows?: { id: string; cells: { text: string; isShort: boolean }[] }[];
    articles?: (ContentView & { id: string; name: string })[];
  }[];
}

const LONGEST_UNBROKEN = 16;
export const cellOf = (text: string) => ({ text, isShort: text.length <= LONGEST_UNBROKEN });

function listView(
  shape: Shape,
  item: Group,
  items: Item[],
  network: Network,
  id: string,
): ContentView['lists'][number] {
  const head = { id, label: shape.label, isInner: id.includes('-') };
  if (isTable(shape)) {
    const { columns, rows } = itemTable(shape, items, network);
    return { ...head, columns, rows: rows.map((cells, index) => ({ id: `${id}-${index}`, cells: cells.map(cellOf) })) };
  }
  const articles = items.map((one, index) => {
    const { title, key, number, ...rest } = one;
    return {
      id: `${id}-${index}`,
      name: itemName(item, one, network),
      ...viewOf(item, rest, network, `${id}-${index}-`),
    };
  });
  return { ...head, articles };
}

function viewOf(shape: Group, value: Item, network: Network, prefix: string): ContentView {
  const given = Object.entries(shape.fields).filter(([name]) => value[name] !== undefined);
  const facts = factsOf(shape, value, network, (_, field) => !isProse(field) && !itemShapeOf(field));
  const fileHref = (name: string) => url`/attachments/${(value.attachment as { sha256: string }).sha256}?name=${name}`;
  return {
    facts: facts.map(({ name, label, text }) => ({
      id: prefix + name,
      label,
      text,
      href: name === 'attachment' ? fileHref(text) : undefined,
    })),
    text: given.flatMap(([name, field]) => (isProse(field) ? parseBlocks(value[name] as string) : [])),
    lists: given.flatMap(([name, field]) => {
      const item = itemShapeOf(field);
      return item ? listView(field, item, value[name] as Item[], network, prefix + name) : [];
    }),
  };
}

/** `prefix` keeps the anchors apart where one page shows several documents. */
export const contentView = ({ subject, content }: Document, network: Network, prefix = ''): ContentView =>
  viewOf(shapeOf(subject), content, network, prefix);
