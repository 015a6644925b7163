import { describeValue, tableOf } from '../../../dossier/describe';
import { type Document, type DocumentId, shapeOf } from '../../../dossier/document';
import type { Network } from '../../../dossier/network';
import { type Block, parseBlocks } from '../../../dossier/prose';
import type { Item } from '../../../dossier/shapes/match-items';
import type { Group, List } from '../../../dossier/shapes/shape';
import { url } from '../../../platform/http/answers';
import { topicNamed } from '../../../rulebook/topics';
import { itemName } from './item-name';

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

const hasProse = ({ fields }: Group): boolean =>
  Object.values(fields).some((field) => field.node === 'leaf' && field.input === 'prose');

const LONGEST_UNBROKEN = 16;
const cellOf = (text: string) => ({ text, isShort: text.length <= LONGEST_UNBROKEN });

function listView(shape: List, item: Group, items: Item[], network: Network, id: string): ContentView['lists'][number] {
  const head = { id, label: shape.label, isInner: id.includes('-') };
  if (!hasProse(item)) {
    const { columns, rows } = tableOf(shape, items, network);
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
  const view: ContentView = { facts: [], text: [], lists: [] };
  for (const [name, field] of Object.entries(shape.fields)) {
    const inner = value[name];
    if (inner === undefined) continue;
    if (field.node === 'leaf' && field.input === 'prose') {
      view.text = parseBlocks(inner as string);
    } else if (field.node === 'list' && field.item.node === 'group') {
      view.lists.push(listView(field, field.item, inner as Item[], network, prefix + name));
    } else {
      const text =
        (name === 'topic' ? topicNamed(inner as string)?.title : undefined) ?? describeValue(field, inner, network);
      const href =
        name === 'attachment' ? url`/attachments/${(inner as { sha256: string }).sha256}?name=${text}` : undefined;
      view.facts.push({ id: prefix + name, label: field.label, text, href });
    }
  }
  return view;
}

/** `prefix` keeps the anchors apart where one page shows several documents. */
export const contentView = ({ subject, content }: Document, network: Network, prefix = ''): ContentView =>
  viewOf(shapeOf(subject), content, network, prefix);
