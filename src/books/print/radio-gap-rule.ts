import type { Book } from '../../dossier/document';
import type { Rule } from '../../dossier/documents/books';
import type { Whereabouts } from '../../dossier/documents/common-fields';
import type { Network } from '../../dossier/network';
import { Stretch } from '../../values/stretch';
import type { BookLayout } from './book-layout';

/** `Strecke 5622 zwischen Kolbermoor und Rosenheim, km 32,600 bis 33,800` */
function describeWhereabouts({ line, between, place, fromKm, toKm }: Whereabouts, network: Network): string {
  const names = between?.map((code) => network.placeName(code));
  const where = [
    names && `zwischen ${names.join(' und ')}`,
    place && `in ${network.placeName(place)}`,
    fromKm && toKm && String(Stretch.between(fromKm, toKm)),
  ];
  return `Strecke ${line ?? ''} ${where.filter(Boolean).join(', ')}`;
}

/** The rule that Ril 408.1581 21 asks for, made from the book's radio gaps so that the two cannot differ. */
export function radioGapRule({ radioGaps = [] }: Book, network: Network, layout: BookLayout): Rule | undefined {
  if (radioGaps.length === 0) return undefined;
  const { key, title, before, after } = layout.radioGapRule;
  const items = radioGaps.map((gap) => `- ${describeWhereabouts(gap, network)}${gap.note ? ` (${gap.note})` : ''}`);
  return { key, title, text: [before, items.join('\n'), after].join('\n\n') };
}
