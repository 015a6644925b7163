import { titleOf } from '../dossier/document';
import type { Network } from '../dossier/network';
import { groupBy } from '../values/lists';
import { compareText } from '../values/text';
import type { Evidence, Finding, NotChecked, Report } from './finding';

const BOOKS_NAMED = 5;

export type Paint = (style: 'red' | 'yellow' | 'bold' | 'dim', text: string) => string;

const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;

const positionOf = (side: Evidence | undefined): string =>
  side?.file === undefined ? (side?.document ?? '') : `${side.file}:${side.line ?? 1}`;

function findingLines({ check, severity, message, evidence, advice, basis }: Finding, paint: Paint): string[] {
  const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
  return [
    `  ${positionOf(evidence[0])}: ${label}: ${message} ${paint('dim', `[${check}]`)}`,
    ...evidence.map((side) => `      | ${side.quote}  ${paint('dim', `(${side.document}, ${positionOf(side)})`)}`),
    `      advice: ${advice}`,
    paint('dim', `      basis: ${basis}`),
    '',
  ];
}

const grouped = <T>(items: readonly T[], keyOf: (item: T) => string) =>
  [...groupBy(items, keyOf)].sort(([a], [b]) => compareText(a, b));

/** A finding stands once: under its first book, or else under its line or its own document. */
function headingOf(network: Network, { books, document }: Finding): string {
  const line = document.subject === 'la' ? network.content('la', document.key)?.line : undefined;
  const head =
    network.get('book', books[0]) ?? network.get('line', line) ?? network.get(document.subject, document.key);
  if (!head) return document.key;
  return head.subject === 'book' && head.content.title ? `${titleOf(head)} (${head.key})` : titleOf(head);
}

function notCheckedLines(notChecked: readonly NotChecked[]): string[] {
  return grouped(notChecked, ({ check, reason }) => `${check}: ${reason}`).map(([lack, items]) => {
    const names = [...new Set(items.map(({ document }) => document.key))];
    const more = names.length > BOOKS_NAMED ? ` and ${names.length - BOOKS_NAMED} more` : '';
    return `  ${lack} (${names.slice(0, BOOKS_NAMED).join(', ')}${more})`;
  });
}

/** The report's lines as a linter would print them. */
export function textReport(network: Network, { at, findings, notChecked }: Report, paint: Paint): string[] {
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const inForce = `${count(network.documents().length, 'document')} in force on ${at}`;
  const total = `${count(errors, 'error')}, ${count(findings.length - errors, 'warning')}`;
  return [
    ...grouped(findings, (finding) => headingOf(network, finding)).flatMap(([heading, items]) => [
      paint('bold', heading),
      '',
      ...items.flatMap((finding) => findingLines(finding, paint)),
    ]),
    ...(notChecked.length > 0 ? [paint('bold', 'Not checked'), '', ...notCheckedLines(notChecked), ''] : []),
    paint('bold', `${findings.length > 0 ? total : 'No findings'} in ${inForce}; ${notChecked.length} not checked.`),
  ];
}
