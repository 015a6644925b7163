import { itemTable } from '../../change-control/pages/reading/in-words';
import { describeValue } from '../../dossier/describe';
import type { Network } from '../../dossier/network';
import { parseBlocks } from '../../dossier/prose';
import type { List } from '../../dossier/shapes/shape';

// A book as it will be read, before any line is broken. Two editions are compared in this form.

export type Role =
  'issuer' | 'kind' | 'title' | 'cover' | 'chapter' | 'heading' | 'rule' | 'body' | 'item' | 'subitem' | 'note';

export interface TextPassage {
  kind: 'text';
  role: Role;
  text: string;
  marker?: string;
  /** Its depth in the contents and the bookmarks, if it stands there. */
  level?: number;
  startsPage?: boolean;
}

export interface RowPassage {
  kind: 'row';
  /** One array for all rows of a table. */
  columns: readonly string[];
  cells: readonly string[];
}

export interface FilePassage {
  kind: 'file';
  name: string;
  sha256: string;
}

export type Passage = TextPassage | RowPassage | FilePassage;

/** Sections with one `id` in two editions are the same part of the book. */
export interface Section {
  id: string;
  passages: Passage[];
}

export const passage = (role: Role, text: string, more?: Partial<TextPassage>): TextPassage => ({
  kind: 'text',
  role,
  text,
  ...more,
});

/** Nothing where there is no text. */
export const labelled = (role: Role, label: string, text: string | undefined): TextPassage[] =>
  text ? [passage(role, `${label} ${text}`.trim())] : [];

export const listNote = (shape: List, values: readonly string[] | undefined, network: Network): TextPassage[] =>
  values?.length ? labelled('note', `${shape.label}:`, describeValue(shape, values, network)) : [];

export const prosePassages = (text: string | undefined): TextPassage[] =>
  parseBlocks(text).flatMap((block) =>
    block.kind === 'paragraph'
      ? passage('body', block.text)
      : block.items.map((item) => passage(block.isNested ? 'subitem' : 'item', item.text, { marker: item.marker })),
  );

export const rowPassages = (columns: readonly string[], rows: readonly string[][]): RowPassage[] =>
  rows.map((cells) => ({ kind: 'row', columns, cells }));

export function listRows(shape: List, items: unknown, network: Network): RowPassage[] {
  const { columns, rows } = itemTable(shape, items, network);
  return rowPassages(columns, rows);
}
