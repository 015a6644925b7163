import type { Rule } from '../../dossier/documents/books';
import { day, prose, text } from '../../dossier/shapes/leaves';
import { group, list, optional, type ValueOf } from '../../dossier/shapes/shape';
import { readRulebook } from '../../rulebook/rulebook-files';
import type { Day } from '../../values/day';
import { compareText } from '../../values/text';

const layoutShape = group('Gliederung', {
  basis: text('Grundlage'),
  validFrom: optional(day('Gültig ab')),
  modules: list('Richtlinien', text('Richtlinie', 20)),
  radioGapRule: group('Regel zu Funkversorgungslücken', {
    key: text('Modul', 80),
    title: text('Überschrift'),
    before: prose('Text vor den Abschnitten'),
    after: prose('Text nach den Abschnitten'),
  }),
});

export type BookLayout = ValueOf<typeof layoutShape>;

let layouts: BookLayout[] | undefined;

export function layoutOn(firstDay: Day): BookLayout {
  layouts ??= readRulebook('book-layouts', layoutShape).sort((a, b) =>
    compareText(a.validFrom ?? '', b.validFrom ?? ''),
  );
  const layout = layouts.findLast(({ validFrom }) => (validFrom ?? firstDay) <= firstDay) ?? layouts[0];
  if (!layout) throw new Error('The rulebook has no book layout.');
  return layout;
}

export interface RulesOfModule<R> {
  /** `408`; undefined for the rules that name none. */
  module: string | undefined;
  rules: R[];
}

/** `408.0251 5 (2)` for `zu Ril 408.0251 5 (2)`. */
const citationIn = ({ key }: Rule): string => /(?<![\d.])\d{3}(?!\d).*/.exec(key ?? '')?.[0] ?? '';

/** Module numbers are decimal fractions: 482.6001 comes before 482.90. Sections and paragraphs are counted. */
function compareCitations(a: string, b: string): number {
  return (Number.parseFloat(a) || 0) - (Number.parseFloat(b) || 0) || compareText(a, b);
}

/** The order of Ril 412.0110A01. Rules with one key stay as the planner put them. */
export function inModuleOrder<R extends Rule>(rules: readonly R[], { modules = [] }: BookLayout): RulesOfModule<R>[] {
  const byModule = new Map<string | undefined, R[]>(modules.map((module) => [module, []]));
  const unkeyed = rules.filter((rule) => citationIn(rule) === '');
  const keyed = rules.filter((rule) => citationIn(rule) !== '');
  for (const rule of keyed.sort((a, b) => compareCitations(citationIn(a), citationIn(b)))) {
    const citation = citationIn(rule);
    const module = modules.find((listed) => citation.startsWith(listed)) ?? citation.slice(0, 3);
    byModule.set(module, [...(byModule.get(module) ?? []), rule]);
  }
  byModule.set(undefined, unkeyed);
  return [...byModule].flatMap(([module, own]) => (own.length > 0 ? [{ module, rules: own }] : []));
}
