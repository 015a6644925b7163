import type { Path } from '../values/fault';
import { type Document, type DocumentId, refOf, shapeOf } from './document';
import { walkLeaves } from './shapes/walk-shape';

export interface Reference extends DocumentId {
  path: Path;
}

function namedInToken(token: string): DocumentId[] {
  const [kind, value = ''] = token.split(':');
  if (kind === 'place' || kind === 'section') return value.split('-').map((key) => ({ subject: 'place', key }));
  return kind === 'line' || kind === 'book' || kind === 'notice' ? [{ subject: kind, key: value }] : [];
}

/** Each mention of another document, with the field that it stands in. */
export function referencesOf({ subject, content }: Document): Reference[] {
  const references: Reference[] = [];
  walkLeaves(shapeOf(subject), content, ({ refersTo, input }, value, path) => {
    if (refersTo) references.push({ subject: refersTo, key: String(value), path });
    if (input === 'token') references.push(...namedInToken(String(value)).map((id) => ({ ...id, path })));
  });
  return references;
}

/** The document's own ref and those of all that it names. Documents that bear on each other share one. */
export const refsOf = (document: Document): string[] => [...new Set([document, ...referencesOf(document)].map(refOf))];
