export interface Item {
  /** As written, so that a list which goes on with `4.` is not renumbered. A dash is `–`. */
  marker: string;
  text: string;
}

export interface ItemList {
  kind: 'list';
  style: 'dash' | 'number' | 'letter';
  /** Indented under the item before it. */
  isNested: boolean;
  items: Item[];
}

/** A single line end inside a paragraph or an item stays in its text as `\n`. */
export type Block = { kind: 'paragraph'; text: string } | ItemList;

const ITEM = /^(\s*)(?:([-–•])|(\d{1,3}\.)|([a-z]\)))\s+(\S.*)$/;

/** A blank line parts paragraphs; `-`, `1.` or `a)` begins an item. */
export function parseBlocks(text: string | undefined): Block[] {
  const blocks: Block[] = [];
  let open: { text: string } | undefined;
  for (const line of (text ?? '').split('\n')) {
    const [, indent, , number, letter, rest] = ITEM.exec(line.trimEnd()) ?? [];
    if (rest !== undefined) {
      const item = { marker: number ?? letter ?? '–', text: rest };
      const style = number ? 'number' : letter ? 'letter' : 'dash';
      const last = blocks.at(-1);
      const isNested = Boolean(indent) && last?.kind === 'list' && (last.isNested || last.style !== style);
      if (last?.kind === 'list' && last.style === style && last.isNested === isNested) last.items.push(item);
      else blocks.push({ kind: 'list', style, isNested, items: [item] });
      open = item;
    } else if (line.trim() === '') {
      open = undefined;
    } else if (open) {
      open.text += `\n${line.trim()}`;
    } else {
      const paragraph = { kind: 'paragraph' as const, text: line.trim() };
      blocks.push(paragraph);
      open = paragraph;
    }
  }
  return blocks;
}
