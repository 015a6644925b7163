import type { Question, Report } from './report';
import type { Rejection } from './table/row';

// An import's report for the command line.

const MOST_LINES = 50;

const questionText = ({ about, name, line, rows, candidates }: Question): string => {
  const fits = candidates.map(({ value, label }) => `${value} (${label})`).join(', ');
  const what = about === 'line' ? `The La's line ${name}` : `"${name}" on line ${line ?? ''}`;
  const hint = about === 'line' ? ` Name it with --line ${name}=NUMBER.` : '';
  return `Open: ${what} fits ${fits || `no known ${about}`} (rows ${rows.slice(0, 20).join(', ')}).${hint}`;
};

export function reportData(report: Report, items: readonly object[] | undefined): object {
  const { rows, added, changed, unchanged, duplicates, isStored, absent, drafts } = report;
  return {
    ...{ rows, added, changed, unchanged, duplicates },
    rejected: report.rejected.map(({ cause, ...where }) => ({ ...where, cause: cause.en })),
    stored: isStored,
    absent,
    questions: report.questions?.map(({ key, ...question }) => question),
    drafts: drafts?.length ? drafts.map(({ id, number }) => ({ id, number })) : undefined,
    notes: report.notes.map(({ en }) => en),
    items,
  };
}

export function rejectionLines(file: string, { rejected }: Report): string[] {
  const line = ({ row, sheet, column, cause }: Rejection) =>
    `${file}: ${sheet === undefined ? '' : `sheet "${sheet}", `}row ${row}, column "${column}": ${cause.en}`;
  const more = rejected.length - MOST_LINES;
  return [
    ...rejected.slice(0, MOST_LINES).map(line),
    ...(more > 0 ? [`… and ${more} more. --format json lists all.`] : []),
  ];
}

export function reportLines(report: Report, page: string): string[] {
  const {
    rows,
    added,
    changed,
    unchanged,
    duplicates,
    rejectedCount,
    absent = 0,
    drafts = [],
    questions = [],
  } = report;
  const [first, last] = [drafts[0]?.number, drafts.at(-1)?.number];
  return [
    `${rows} rows: ${added} added, ${changed} changed, ${unchanged} unchanged, ${duplicates} duplicates, ${rejectedCount} rejected.`,
    ...report.notes.map(({ en }) => en),
    ...questions.map(questionText),
    absent > 0 &&
      (report.isPruned
        ? `Removed ${absent} entries that the file does not list.`
        : `The register keeps ${absent} entries that the file does not list. --prune removes them, unless a row is rejected.`),
    drafts.length > 0 &&
      `Drafted as ${first === last ? `change ${first ?? ''}` : `one bundle, changes ${first ?? ''} to ${last ?? ''}`}, to be submitted and approved.`,
    report.isStored && questions.length > 0 && `A planner answers what is open on the page ${page}.`,
    !report.isStored && 'Nothing was stored.',
  ].filter((line) => line !== false);
}
