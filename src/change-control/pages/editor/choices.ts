import { describeValue } from '../../../dossier/describe';
import type { Book } from '../../../dossier/document';
import { inRisingKm, signalReference } from '../../../dossier/geography';
import type { Network } from '../../../dossier/network';
import type { Leaf } from '../../../dossier/shapes/shape';
import { allForms } from '../../../rulebook/forms/forms';
import { topics } from '../../../rulebook/topics';

export interface Option {
  value: string;
  label: string;
}

/** What the editor can offer besides a field's own choices. */
export interface Surroundings {
  network: Network;
  /** The books whose places, sections, crossings and signals the document may speak of. */
  books: readonly Book[];
}

function tokensOf({ network, books }: Surroundings): string[] {
  return books.flatMap(({ places = [], blockSections = [], crossings = [], signals = [] }) => [
    ...places.map((code) => `place:${code}`),
    ...blockSections.map(({ line, between }) => `section:${inRisingKm(network, line, between).join('-')}`),
    ...crossings.map(({ km }) => `crossing:${km}`),
    ...signals.map((signal) => `signal:${signalReference(signal)}`),
  ]);
}

/** The options of a select for the field `name`, or undefined where it takes free text. */
export function optionsFor(name: string, leaf: Leaf, surroundings: Surroundings): Option[] | undefined {
  const described = (values: string[]) =>
    [...new Set(values)].map((value) => ({ value, label: describeValue(leaf, value, surroundings.network) }));
  if (leaf.choices) return described(Object.keys(leaf.choices));
  if (leaf.input === 'flag')
    return [
      { value: 'true', label: 'ja' },
      { value: 'false', label: 'nein' },
    ];
  if (leaf.input === 'token') return described(tokensOf(surroundings));
  if (leaf.input === 'signal')
    return described(surroundings.books.flatMap(({ signals = [] }) => signals.map(signalReference)));
  if (name === 'topic') return [...topics().values()].map(({ topic, title }) => ({ value: topic, label: title }));
  return name === 'form' ? allForms().map(({ id, title }) => ({ value: id, label: title })) : undefined;
}
