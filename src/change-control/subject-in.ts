import { isSubject, type Subject } from '../dossier/document';
import { notFound } from '../platform/problem';

/** The kind of document that an address names. */
export function subjectIn(name = ''): Subject {
  if (isSubject(name)) return name;
  throw notFound({ en: `kind of document "${name}"`, de: 'Diese Art von Dokument' });
}
