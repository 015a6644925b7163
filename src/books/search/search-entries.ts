import { factsOf, itemName, itemShapeOf } from '../../change-control/pages/reading/in-words';
import { type Document, shapeOf, titleOf } from '../../dossier/document';
import type { Network } from '../../dossier/network';
import type { Item } from '../../dossier/shapes/match-items';
import type { Group, Shape } from '../../dossier/shapes/shape';

/** The smallest part of a document that a search leads to: one rule, one signal, one instruction. */
export interface SearchEntry {
  /** Its id on the document's page; empty for the document's own fields. */
  anchor: string;
  heading: string;
  text: string;
}

function wordsOf(shape: Group, item: Item, network: Network, leftOut: (name: string, field: Shape) => boolean): string {
  const facts = factsOf(
    shape,
    item,
    network,
    (name, field) => name !== 'topic' && typeof item[name] !== 'boolean' && !leftOut(name, field),
  );
  return facts.map(({ text }) => text).join(' · ');
}

export function searchEntriesOf(document: Document, network: Network): SearchEntry[] {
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
