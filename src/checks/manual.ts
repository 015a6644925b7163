import { reviewSchedules } from '../rulebook/review-periods';
import { OCCASIONS, type Requirement, type Topic, topics } from '../rulebook/topics';
import { withdrawn } from '../rulebook/withdrawn';
import { Wordings } from '../shipped/wording';
import type { Period } from '../values/day';
import { CHECKS, GROUPS } from './catalogue';

const dated = (words: string, { validFrom, validTo }: Period): string =>
  [words, validFrom && `from ${validFrom}`, validTo && `before ${validTo}`].filter(Boolean).join(' ');

const keyList = (keys: Topic['keys']): string | undefined =>
  keys?.map((own) => dated(own.isSeries ? `the series ${own.key}` : own.key, own)).join(', ');

function occasion(requirement: Requirement): string {
  const types = requirement.blockTypes?.map((type) => `\`${type}\``).join(' or ');
  return dated(types ? `${OCCASIONS[requirement.each]} with ${types}` : OCCASIONS[requirement.each], requirement);
}

/** The text of docs/checks.md, from the catalogue and the rulebook's data. */
export function checksManual(): string {
  const manual = new Wordings({ join: (items: unknown[] | undefined) => items?.join(', ') }).file('docs/checks');
  const values = {
    count: CHECKS.length,
    groups: Object.entries(GROUPS).map(([name, { en }]) => ({
      title: en,
      checks: CHECKS.filter(({ group }) => group === name),
    })),
    topics: [...topics().values()].map(({ topic, keys, routeBookKeys, required = [] }) => ({
      topic,
      keys: keyList(keys) ?? 'any',
      routeBookKeys: keyList(routeBookKeys),
      required: required.map(occasion).join('; '),
    })),
    occasions: Object.keys(OCCASIONS).map((name) => `\`${name}\``),
    schedules: reviewSchedules(),
    ...withdrawn(),
  };
  return `${manual(values)}\n`;
}
