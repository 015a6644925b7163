import { describeValue } from '../dossier/describe';
import { type Document, shapeOf, titleOf } from '../dossier/document';
import type { Whereabouts } from '../dossier/documents/common-fields';
import { endsName, inRisingKm } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { shapeAt } from '../dossier/shapes/walk-shape';
import { formatPath, type Path, valueAt } from '../values/fault';
import { Stretch } from '../values/stretch';
import type { Evidence } from './finding';
import type { Entry } from './lookup/entries';
import { commonLine } from './lookup/tokens';

/** One side of a contradiction: where it stands, and either the fields to quote or the words to show. */
export interface Side {
  document: Document;
  path: Path;
  fields?: readonly string[];
  words?: string;
}

/** The entry by name, with these of its fields. The first is the one at fault. */
export const quoting = <T>({ document, path }: Entry<T>, ...fields: (keyof T & string)[]): Side => ({
  document,
  path,
  fields,
});

/** Words from a text, or a statement of what a part of the document lacks. */
export const stating = (document: Document, path: Path, words: string): Side => ({ document, path, words });

interface Nameable extends Whereabouts {
  name?: string;
  kind?: string;
  number?: string | number;
  key?: string;
  title?: string;
  km?: string;
}

/** `Bad Aibling – Kolbermoor, km 28,700 bis 29,000` */
export function whereName(network: Network, { line, between, place, fromKm, toKm }: Whereabouts): string {
  return [
    between && endsName(network, inRisingKm(network, line ?? commonLine(network, between), between)),
    place && network.placeName(place),
    fromKm && toKm && String(Stretch.between(fromKm, toKm)),
  ]
    .filter(Boolean)
    .join(', ');
}

/** `Zbk 313 (Bad Aibling – Kolbermoor)`, `Regel 408.0491 „Höhengleiche Übergänge“` */
export function nameOf(network: Network, { document, path }: Pick<Entry, 'document' | 'path'>): string {
  const shape = shapeAt(shapeOf(document.subject), path);
  const item = valueAt(document.content, path) as Nameable;
  const where = whereName(network, item);
  if (path.length === 0)
    return document.subject === 'la' ? `La-Eintrag ${item.number ?? ''} (${where})` : titleOf(document);
  const isSignal = path[0] === 'signals';
  const label = (isSignal ? item.kind : undefined) ?? shape?.label ?? '';
  const own = [
    path[0] === 'crossings' ? `km ${item.km ?? ''}` : (item.name ?? item.number ?? item.key),
    item.title && `„${item.title}“`,
  ].filter((part) => part !== undefined);
  return [label, ...own, own.length > 0 && where ? `(${where})` : where].join(' ').trim();
}

/** A field's German label and its value. A list is sorted, so that its order changes no finding. */
export function fieldOf(network: Network, { document, path }: Pick<Entry, 'document' | 'path'>, field: string) {
  const shape = shapeAt(shapeOf(document.subject), [...path, field]);
  const value = valueAt(document.content, [...path, field]);
  const words = shape && describeValue(shape, Array.isArray(value) ? value.toSorted() : value, network);
  return { label: shape?.label ?? field, value: words || 'keine Angabe' };
}

export function evidenceOf(network: Network, side: Side): Evidence {
  const { document, path, fields = [], words } = side;
  const details = fields.map((field) => fieldOf(network, side, field)).map(({ label, value }) => `${label}: ${value}`);
  const at = [...path, ...fields.slice(0, 1)];
  return {
    subject: document.subject,
    key: document.key,
    document: titleOf(document),
    field: formatPath(at),
    quote: words ?? [nameOf(network, side), ...details].join(' · '),
    ...(document.origin && { file: document.origin.file, line: document.origin.lineOf(at) }),
  };
}
