import type { Finding } from '../../checks/finding';
import { tidyToken, valuesOf } from '../../checks/lookup/tokens';
import type { Rule } from '../../dossier/documents/books';
import { signalReference } from '../../dossier/geography';
import type { Network } from '../../dossier/network';
import type { Procedure } from '../../rulebook/signal-help';
import { liesUnder } from '../../values/citation';
import type { Site } from './site';

/** The tokens by which findings and rules name this signal, its section and its crossings. */
const tokensOf = ({ signal, section, crossings }: Site): string[] => [
  `signal:${signalReference(signal.value)}`,
  ...valuesOf('section', section?.tokens).map((ends) => `section:${ends}`),
  ...crossings.map(({ km }) => `crossing:${km}`),
];

export function findingsAt(site: Site, findings: readonly Finding[]): Finding[] {
  const tokens = tokensOf(site);
  return findings.filter(({ about, books }) => books.includes(site.book) && about.some((one) => tokens.includes(one)));
}

/** The book's rules and instructions for this very spot, and those to the procedure's modules that apply here. */
export function rulesAt({ modules = [] }: Procedure, network: Network, site: Site): (Rule & { number?: string })[] {
  const tokens = tokensOf(site);
  const places = [site.signal.value.place, site.behind, site.ahead].map((code) => `place:${code ?? ''}`);
  const instructions = network.naming('instruction', 'book', site.book).map(({ content }) => content);
  return [...(network.content('book', site.book)?.rules ?? []), ...instructions].filter(({ key, about = [] }) => {
    if (about.some((token) => tokens.includes(tidyToken(network, token)))) return true;
    const appliesHere = about.length === 0 || about.some((token) => places.includes(token));
    return appliesHere && key !== undefined && modules.some((module) => liesUnder(key, module));
  });
}
