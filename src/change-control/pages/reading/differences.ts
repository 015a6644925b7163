import { isDeepStrictEqual } from 'node:util';
import { diffWordsWithSpace } from 'diff';
import { type Content, shapeOf, type Subject } from '../../../dossier/document';
import type { Network } from '../../../dossier/network';
import { type Item, matchItems } from '../../../dossier/shapes/match-items';
import type { Group, Shape } from '../../../dossier/shapes/shape';
import { substanceOf } from '../../changes/dated-content';
import { fieldText, itemName } from './in-words';

/** Past this many changed words a text counts as rewritten, which also bounds the time taken. */
const MAX_EDITS = 1000;

interface Words {
  text: string;
  added?: boolean;
  removed?: boolean;
}

/** What differs in one item of a list, or with no `name` in the document's own fields. */
export interface Difference {
  name?: string;
  kind: 'added' | 'removed' | 'changed';
  fields: { label: string; words: Words[] }[];
}

function wordsOf(shape: Shape, before: string, after: string): Words[] {
  const isRunningText =
    shape.node === 'leaf'
      ? !shape.choices && !shape.refersTo && /^(text|prose)$/.test(shape.input)
      : shape.node === 'list';
  const parts = isRunningText ? diffWordsWithSpace(before, after, { maxEditLength: MAX_EDITS }) : undefined;
  if (parts) return parts.map(({ value, added, removed }) => ({ text: value, added, removed }));
  return [{ text: before, removed: true }, { text: before && after ? ' ' : '' }, { text: after, added: true }].filter(
    ({ text }) => text,
  );
}

class Comparison {
  constructor(private readonly network: Network) {}

  group(shape: Group, before: Item | undefined, after: Item | undefined, name?: string): Difference[] {
    const own: Difference = { name, kind: before ? (after ? 'changed' : 'removed') : 'added', fields: [] };
    const inner: Difference[] = [];
    for (const [key, field] of Object.entries(shape.fields)) {
      const [was, is] = [before?.[key], after?.[key]];
      if (isDeepStrictEqual(was, is)) continue;
      if (field.node === 'list' && field.item.node === 'group') {
        const items = this.items(field.item, (was ?? []) as Item[], (is ?? []) as Item[], name);
        const text = was && is ? 'Reihenfolge geändert' : is ? 'ausdrücklich keine' : 'keine Angabe mehr';
        if (items.length === 0) own.fields.push({ label: field.label, words: [{ text }] });
        inner.push(...items);
      } else if (field.node === 'group' && !('sha256' in field.fields)) {
        inner.push(...this.group(field, was as Item | undefined, is as Item | undefined, field.label));
      } else {
        own.fields.push({ label: field.label, words: this.value(key, field, was, is) });
      }
    }
    return own.fields.length > 0 ? [own, ...inner] : inner;
  }

  private value(name: string, shape: Shape, before: unknown, after: unknown): Words[] {
    const [was, is] = [fieldText(name, shape, before, this.network), fieldText(name, shape, after, this.network)];
    // Two files, or two places, may bear one name.
    return was === is ? wordsOf(shape, was, `${is} (ersetzt)`) : wordsOf(shape, was, is);
  }

  private items(shape: Group, before: Item[], after: Item[], within?: string): Difference[] {
    const matches = matchItems(shape, before, after);
    const continued = new Set(matches.values());
    const nameOf = (item: Item) => [within, itemName(shape, item, this.network)].filter(Boolean).join(' › ');
    return [
      ...after.flatMap((item) => this.group(shape, matches.get(item), item, nameOf(item))),
      ...before
        .filter((item) => !continued.has(item))
        .flatMap((item) => this.group(shape, item, undefined, nameOf(item))),
    ];
  }
}

/** Field by field, and inside a text word by word. */
export const differences = (
  subject: Subject,
  before: Content | undefined,
  after: Content,
  network: Network,
): Difference[] =>
  new Comparison(network).group(shapeOf(subject), substanceOf(before) as Item | undefined, substanceOf(after) as Item);
