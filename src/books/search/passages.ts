import { itemName } from '../../change-control/pages/reading/item-name';
import { describeValue } from '../../dossier/describe';
import { type Document, shapeOf, titleOf } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import type { Item } from '../../dossier/shapes/match-items';
import type { Group, Shape } from '../../dossier/shapes/shape';

/** The smallest part of a document that a search leads to: one rule, one signal, one instruction. */
export interface Passage {
  /** Its id on the document's page; empty for the document's own fields. */
  anchor: string;
  heading: string;
  text: string;
}

const itemShapeOf = (field: Shape): Group | undefined =>
  field.node === 'list' && field.item.node === 'group' ? field.item : undefined;

function wordsOf(shape: Group, item: Item, network: Network, leftOut: (name: string, field: Shape) => boolean): string {
  return Object.entries(shape.fields)
    .filter(([name, field]) => name !== 'topic' && typeof item[name] !== 'boolean' && !leftOut(name, field))
    .map(([name, field]) => describeValue(field, item[name], network))
    .filter(Boolean)
    .join(' · ');
}

export function passagesOf(document: Document, network: Network): Passage[] {
  const [shape, content] = [shapeOf(document.subject), document.content as Item];
  const own = wordsOf(
    shape,
    content,
    network,
    (name, field) => itemShapeOf(field) !== undefined || name === 'validFrom',
  );
  const items = Object.entries(shape.fields).flatMap(([list, field]) => {
    const item = itemShapeOf(field);
    if (!item) return [];
    return ((content[list] ?? []) as Item[]).map((one, index) => ({
      anchor: `${list}-${index}`,
      heading: itemName(item, one, network),
      text: wordsOf(item, one, network, (name) => item.identity?.includes(name) ?? false),
    }));
  });
  return [{ anchor: '', heading: titleOf(document), text: own }, ...items];
}
