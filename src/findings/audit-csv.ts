import type { NotChecked } from '../checks/finding';
import { type Cell, csvFile } from '../platform/csv';
import { type Day, formatDay } from '../values/day';
import { type FindingAnswer, SEVERITY_NAMES } from './finding-requests';
import { titleOfCheck } from './overview';

const HEADER = [
  ...['Stand', 'Bücher', 'Ergebnis', 'Prüfung', 'Befund', 'Belege', 'Abhilfe', 'Grundlage', 'Festgestellt am'],
  ...['Geduldet bis', 'Geduldet von', 'Grund der Duldung', 'Bezug', 'Kennung'],
];

/** One row for each finding, then one for each thing that could not be checked. */
export function auditCsv(
  at: Day,
  findings: readonly Readonly<FindingAnswer>[],
  notChecked: readonly NotChecked[],
): Buffer {
  const head = ({ books, check }: NotChecked | Readonly<FindingAnswer>, result: string): Cell[] => [
    formatDay(at),
    books.join(', '),
    result,
    titleOfCheck(check),
  ];
  return csvFile(HEADER, [
    ...findings.map((finding) => [
      ...head(finding, SEVERITY_NAMES[finding.severity]),
      finding.message,
      finding.evidence.map(({ document, quote }) => `${document}: ${quote}`).join('\n'),
      finding.advice,
      finding.basis,
      finding.since && formatDay(finding.since),
      finding.waiver && formatDay(finding.waiver.until),
      finding.waiver?.by,
      finding.waiver?.reason,
      finding.about.join(', '),
      finding.id,
    ]),
    ...notChecked.map((lack) => [
      ...head(lack, 'nicht geprüft'),
      lack.reason,
      ...Array<Cell>(7).fill(''),
      lack.about.join(', '),
      '',
    ]),
  ]);
}
