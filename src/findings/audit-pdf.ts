import { drawPages, PORTRAIT } from '../platform/pdf/pages';
import { type ParagraphStyle, paragraphStrips } from '../platform/pdf/paragraph';
import { type Pdf, renderPdf } from '../platform/pdf/pdf';
import { paginate, type Strip } from '../platform/pdf/strips';
import { type Table, tableStrips } from '../platform/pdf/table';
import { INK } from '../platform/pdf/type';
import { type Day, formatDay, formatInstant } from '../values/day';
import { groupBy } from '../values/lists';
import { type FindingAnswer, SEVERITY_NAMES } from './finding-requests';
import { hasFindings, someNames, type Summary, type Tally, titleOfCheck } from './overview';

export interface AuditReport {
  at: Day;
  /** In words, what the report was limited to. */
  scope: string;
  summary: Summary;
  findings: readonly Readonly<FindingAnswer>[];
  /** How many more there are than are printed. */
  leftOut: number;
  createdAt: Date;
  createdBy: string;
}

const STYLES = {
  title: { size: 18, font: 'bold' },
  chapter: { size: 13, font: 'bold', gapAbove: 18, keepsWithNext: true },
  book: { size: 11, font: 'bold', gapAbove: 14, keepsWithNext: true },
  error: { size: 9, font: 'bold', color: INK.alert, gapAbove: 10, keepsWithNext: true },
  warning: { size: 9, font: 'bold', gapAbove: 10, keepsWithNext: true },
  message: { size: 9.5, gapAbove: 1, keepsWithNext: true },
  quote: { size: 8.5, indent: 12, gapAbove: 2, color: INK.quiet, keepsWithNext: true },
  body: { size: 9.5, gapAbove: 3 },
  small: { size: 8, gapAbove: 2, color: INK.quiet },
} satisfies Record<string, ParagraphStyle>;

const COUNTS = ['Fehler', 'Warnungen', 'Geduldet', 'Nicht geprüft'];
const NAMES_SHOWN = 8;
const LIMITS =
  'Bebu vergleicht Unterlagen miteinander. Was in allen gleich falsch steht, findet es nicht, und „nicht geprüft“ ' +
  'heißt nicht „in Ordnung“.';

const counts = ({ errors, warnings, waived, notChecked }: Tally) => [errors, warnings, waived, notChecked].map(String);

const tallyTable = (label: string, rows: (Tally & { title: string })[]): Table => ({
  head: [[label, ...COUNTS]],
  rows: rows.map((row) => [row.title, ...counts(row)]),
  shares: [50, 10, 14, 12, 16],
});

function lackTable({ lacks }: Summary): Table {
  const rows = lacks.map(({ title, reason, items }) => [
    title,
    reason,
    someNames(
      items.map(({ document }) => document.key),
      NAMES_SHOWN,
    ),
  ]);
  return { head: [['Prüfung', 'Grund', 'Unterlagen']], rows, shares: [3, 4, 2] };
}

function compose(pdf: Pdf, { at, scope, summary, findings, leftOut, createdAt, createdBy }: AuditReport): Strip[] {
  const say = (style: keyof typeof STYLES, text: string | false | undefined) =>
    text ? paragraphStrips(pdf, { text, style: STYLES[style] }, PORTRAIT.width) : [];
  const table = (content: Table) => (content.rows.length > 0 ? tableStrips(pdf, content, PORTRAIT.width, 8) : []);
  const printed = (finding: Readonly<FindingAnswer>, number: number): Strip[] => {
    const { severity, waiver, since } = finding;
    return [
      ...say(waiver ? 'warning' : severity, `${number}. ${SEVERITY_NAMES[severity]}: ${titleOfCheck(finding.check)}`),
      ...say('message', finding.message),
      ...finding.evidence.flatMap(({ document, quote }) => say('quote', `${document}: ${quote}`)),
      ...say('message', `Abhilfe: ${finding.advice}`),
      ...say('message', waiver && `Geduldet bis ${formatDay(waiver.until)} von ${waiver.by}: ${waiver.reason}`),
      ...say('small', `Grundlage: ${finding.basis}${since ? ` · festgestellt am ${formatDay(since)}` : ''}`),
    ];
  };
  const shown = new Set(summary.books.map(({ code }) => code));
  const byBook = groupBy(findings, ({ books }) => books.find((code) => shown.has(code)));
  const outside = { ...summary.outsideBooks, code: undefined, title: 'Außerhalb der Bücher' };
  const parts = [
    ...summary.books.map((book) => ({ ...book, title: `${book.title} (${book.code}), Ausgabe ${book.edition}` })),
    outside,
  ];
  const faulty = parts.filter(hasFindings);
  const sound = summary.books.filter((book) => !hasFindings(book)).length;
  let number = 0;
  return [
    ...say('title', `Prüfbericht zum ${formatDay(at)}`),
    ...say('body', scope),
    ...say('small', `Erstellt am ${formatInstant(createdAt)} von ${createdBy}. ${LIMITS}`),
    ...say('chapter', 'Überblick'),
    ...table(tallyTable('Betriebsstellenbuch', [...faulty, { title: 'Insgesamt', ...summary.total }])),
    ...say('body', sound > 0 && `Bücher ohne Befund: ${sound}.`),
    ...table(tallyTable('Prüfung', summary.checks.filter(hasFindings))),
    ...say('chapter', 'Befunde'),
    ...say('body', findings.length === 0 && 'Keine.'),
    ...say(
      'body',
      leftOut > 0 && `Gedruckt sind die ersten ${findings.length}. Weitere ${leftOut} stehen in der CSV-Datei.`,
    ),
    ...parts
      .filter(({ code }) => byBook.has(code))
      .flatMap(({ code, title }) => [
        ...say('book', title),
        ...(byBook.get(code) ?? []).flatMap((finding) => printed(finding, ++number)),
      ]),
    ...say('chapter', 'Nicht geprüft'),
    ...say('body', summary.lacks.length === 0 && 'Alle Prüfungen hatten ihre Angaben.'),
    ...table(lackTable(summary)),
  ];
}

export function auditPdf(report: AuditReport): Promise<Buffer> {
  const edition = `Stand ${formatDay(report.at)}`;
  return renderPdf({ title: `Prüfbericht, ${edition}`, createdAt: report.createdAt, autoFirstPage: false }, (pdf) => {
    const pages = paginate(compose(pdf, report), PORTRAIT.height);
    drawPages(pdf, pages, PORTRAIT, { name: `Prüfbericht · ${report.scope}`, edition });
  });
}
