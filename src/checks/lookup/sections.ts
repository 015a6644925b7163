import type { Document } from '../../dossier/document';
import type { BlockSection, Signal } from '../../dossier/documents/equipment';
import type { BlockType } from '../../dossier/documents/vocabulary';
import { endsName, inRisingKm, sameEnds, stretchBetween } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { remembered } from '../../dossier/remembered';
import { Km } from '../../values/km';
import type { Stretch } from '../../values/stretch';
import { entriesOf, type Entry, firstGiving } from './entries';
import { whereTokens } from './tokens';

/** One section, with what the book and what its plant say about it. */
export interface Section {
  key: string;
  line: string;
  /** In rising km. */
  between: [string, string];
  name: string;
  tokens: string[];
  stretch: Stretch | undefined;
  inBook?: Entry<BlockSection>;
  inPlant?: Entry<BlockSection>;
}

export const sectionKey = ({ line, between }: { line?: string | undefined; between: readonly string[] }): string =>
  `${line ?? ''} ${between.toSorted().join('-')}`;

export function sectionBetween(network: Network, line: string, ends: readonly [string, string]): Section {
  const between = inRisingKm(network, line, ends);
  return {
    key: sectionKey({ line, between }),
    line,
    between,
    name: endsName(network, between),
    tokens: whereTokens(network, { line, between }),
    stretch: stretchBetween(network, line, between),
  };
}

/** Every section that the book with this code or its plant lists. */
export const sectionsOf = remembered((network, code: string): Section[] => {
  const sections = new Map<string, Section>();
  const sides: ['inBook' | 'inPlant', Document<'book' | 'plant'> | undefined][] = [
    ['inBook', network.get('book', code)],
    ['inPlant', network.get('plant', code)],
  ];
  for (const [side, document] of sides) {
    // Should a section stand twice, which entry counts must not depend on their order.
    const entries = entriesOf(document, 'blockSections').sort((a, b) =>
      (a.value.blockType ?? '').localeCompare(b.value.blockType ?? ''),
    );
    for (const entry of entries) {
      const key = sectionKey(entry.value);
      const section = sections.get(key) ?? sectionBetween(network, entry.value.line, entry.value.between);
      sections.set(key, { ...section, [side]: entry });
    }
  }
  return [...sections.values()];
});

/** The section that a signal names, or with neither `between` nor `place` the only one that its km lies in. */
export function sectionOf(sections: readonly Section[], { line, between, place, km }: Signal): Section | undefined {
  const at = place === undefined && km !== undefined ? Km.parse(km) : undefined;
  const fitting = sections.filter(
    (section) =>
      (line ?? section.line) === section.line &&
      (between ? sameEnds(section.between, between) : at && section.stretch?.contains(at)),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}

/** The plant's block type where it gives one, else the book's. */
export function builtType({ inPlant, inBook }: Section): { type: BlockType; entry: Entry<BlockSection> } | undefined {
  const entry = firstGiving('blockType', inPlant, inBook);
  return entry?.value.blockType && { type: entry.value.blockType, entry };
}
