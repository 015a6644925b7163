import type { Document } from '../../dossier/document';
import type { Whereabouts } from '../../dossier/documents/common-fields';
import type { Crossing, Signal } from '../../dossier/documents/equipment';
import { inRisingKm, signalReference } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import { Stretch } from '../../values/stretch';

/** `place:X` where there is an X. */
export const tokenOf = (kind: string, value: string | number | undefined): string[] =>
  value === undefined ? [] : [`${kind}:${value}`];

export const valuesOf = (kind: string, tokens: readonly string[] = []): string[] =>
  tokens.filter((token) => token.startsWith(`${kind}:`)).map((token) => token.slice(kind.length + 1));

/** The line that both places lie on, where there is just one. */
export function commonLine(network: Network, [one, other]: readonly [string, string]): string | undefined {
  const lines = network.linesAt(one).filter((line) => network.kmOf(other, line));
  return lines.length === 1 ? lines[0] : undefined;
}

export const sectionToken = (network: Network, line: string | undefined, ends: readonly [string, string]): string =>
  `section:${inRisingKm(network, line ?? commonLine(network, ends), ends).join('-')}`;

/** A token as a rule writes it, with a section's ends put in rising km. */
export function tidyToken(network: Network, token: string): string {
  const [one, other] = valuesOf('section', [token])[0]?.split('-') ?? [];
  return one && other ? sectionToken(network, undefined, [one, other]) : token;
}

export const whereTokens = (network: Network, { line, between, place }: Whereabouts): string[] => [
  ...tokenOf('line', line),
  ...(between ? [sectionToken(network, line, between)] : []),
  ...tokenOf('place', place),
];

/** The same for every way of writing one stretch. */
export const whereIdentity = ({ line, between, place, fromKm, toKm }: Whereabouts): string =>
  [line, between?.toSorted().join('-'), place, fromKm && toKm && String(Stretch.between(fromKm, toKm))].join(' ');

export const signalTokens = (network: Network, signal: Signal): string[] => [
  `signal:${signal.name}`,
  `signal:${signalReference(signal)}`,
  ...whereTokens(network, signal),
];

export const crossingTokens = (network: Network, crossing: Crossing): string[] => [
  `crossing:${crossing.km}`,
  ...whereTokens(network, crossing),
];

/** The tokens that everything found in this document carries. */
export function documentTokens(network: Network, document: Document): string[] {
  switch (document.subject) {
    case 'plant':
      return [`book:${document.key}`];
    case 'instruction':
      return [`book:${document.content.book}`, `instruction:${document.content.number}`];
    case 'la':
      return [`la:${document.content.number}`, ...whereTokens(network, document.content)];
    case 'route-book':
      return [`route-book:${document.key}`, `line:${document.key}`];
    case 'radio-coverage':
      return [`line:${document.key}`];
    default:
      return [`${document.subject}:${document.key}`];
  }
}
