import { day, leaf, text } from '../dossier/shapes/leaves';
import { group, list, optional } from '../dossier/shapes/shape';
import { formatCitation, parseCitation } from '../values/citation';
import { readRulebook } from './rulebook-files';

const from = day('Seit');

const fileShape = group('Weggefallenes', {
  modules: list(
    'Module',
    group('Modul', {
      module: leaf('Modul', 'text', (input) => formatCitation(parseCitation(input))),
      from,
      instead: optional(text('Stattdessen')),
    }),
  ),
  terms: list(
    'Begriffe',
    group('Begriff', { term: text('Begriff', 80), from, instead: list('Ersatz', text('Ersatz')) }),
  ),
});

const ENDINGS = '(?:e[mnrs]?|[ns]|in|innen)?';

/** Matches the term in any inflection, but not as part of a compound such as `Zugführer-Schlüssel`. */
function patternOf(term: string): RegExp {
  const stems = term.split(' ').map((word) => word.replace(/en?$/, '').replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&'));
  const words = stems.map((stem) => stem + ENDINGS).join(String.raw`\s+`);
  return new RegExp(String.raw`(?<![\p{L}\p{N}])${words}(?![\p{L}\p{N}]|-(?!in(?:nen)?\b)\p{L}{3})`, 'iu');
}

/** An operator's entry replaces the shipped one for the same module or term. */
function read() {
  const files = readRulebook('withdrawn', fileShape);
  const modules = new Map(files.flatMap((file) => file.modules ?? []).map((entry) => [entry.module, entry]));
  const terms = new Map(files.flatMap((file) => file.terms ?? []).map((entry) => [entry.term, entry]));
  return {
    modules: [...modules.values()].map((entry) => ({ ...entry, citation: parseCitation(entry.module) })),
    terms: [...terms.values()].map((entry) => ({ ...entry, pattern: patternOf(entry.term) })),
  };
}

let table: ReturnType<typeof read> | undefined;

/** The modules that have been withdrawn and the terms that have been retired, each with its day. */
export const withdrawn = () => (table ??= read());
