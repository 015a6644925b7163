import { type Document, titleOf } from '../dossier/document';
import type { CoverageGap } from '../dossier/documents/bulletins';
import type { Whereabouts } from '../dossier/documents/common-fields';
import { stretchOf } from '../dossier/geography';
import type { Network } from '../dossier/network';
import { Stretch } from '../values/stretch';

/** A place where staff are told of a radio gap: an item of a book, or a La entry. */
export interface Listed {
  document: Document<'book' | 'la'>;
  where: Whereabouts;
  /** Undefined where the places have no km. */
  stretch: Stretch | undefined;
}

export const stretchOfGap = ({ fromKm, toKm }: Pick<CoverageGap, 'fromKm' | 'toKm'>): Stretch =>
  Stretch.between(fromKm, toKm);

export function listedOn(network: Network, line: string): Listed[] {
  const inBooks = network
    .naming('book', 'line', line)
    .flatMap((document) => (document.content.radioGaps ?? []).map((where) => ({ document, where })));
  const inLa = network
    .naming('la', 'line', line)
    .filter(({ content }) => content.kind === 'radio-gap')
    .sort((a, b) => a.content.number - b.content.number)
    .map((document) => ({ document, where: document.content }));
  return [...inBooks, ...inLa]
    .filter(({ where }) => where.line === line)
    .map((listed) => ({ ...listed, stretch: stretchOf(network, listed.where) }));
}

export const touchesAny = ({ stretch }: Listed, gaps: readonly Pick<CoverageGap, 'fromKm' | 'toKm'>[]): boolean =>
  gaps.some((gap) => stretch?.touches(stretchOfGap(gap)));

/** How pages and the API name it. */
export function describeListed({ document, where, stretch }: Listed, network: Network) {
  const places = where.between ?? (where.place === undefined ? [] : [where.place]);
  const parts = [
    places.map((code) => network.placeName(code)).join(' – '),
    stretch ? String(stretch) : 'km nicht bekannt',
  ];
  return {
    subject: document.subject,
    key: document.key,
    title:
      document.subject === 'la'
        ? `La ${document.content.number}, Richtung ${document.content.direction}`
        : titleOf(document),
    where: parts.filter(Boolean).join(', '),
  };
}
