import { textOf } from '../../platform/http/cookies';
import { type Answers, NO_PLACE } from '../bulletins/locate-la';
import type { ImportRun, RunState } from '../import-run.entity';
import { isRegisterKind, KIND_NAMES } from '../kinds/kinds';
import type { Question, Report } from '../report';

export const STATE_BADGES: Record<RunState, { tone: string; text: string }> = {
  reading: { tone: 'info', text: 'Wird gelesen' },
  previewed: { tone: 'info', text: 'Vorschau' },
  storing: { tone: 'info', text: 'Wird übernommen' },
  done: { tone: 'ok', text: 'Übernommen' },
  failed: { tone: 'error', text: 'Abgewiesen' },
};

export const grouped = (count: number): string => count.toLocaleString('de');

export const isAtWork = ({ state }: ImportRun): boolean => state === 'reading' || state === 'storing';

/** What is typed counts before what is ticked. */
export const answersIn = (form: unknown, { report }: ImportRun): Answers =>
  Object.fromEntries(
    (report?.questions ?? []).map(({ key }) => [
      key,
      textOf(form, `typed:${key}`)?.trim() || (textOf(form, key) ?? ''),
    ]),
  );

function questionView(question: Question, index: number, form: unknown, errors: Record<string, string>) {
  const { key, about, candidates, rows } = question;
  const choices = [
    ...candidates.map(({ value, label }) => ({ value, label: `${label} (${value})` })),
    ...(about === 'place' ? [{ value: NO_PLACE, label: 'Ohne Betriebsstelle lassen' }] : []),
  ];
  return {
    ...question,
    id: `answer-${index}`,
    rows: `${rows.length === 1 ? 'Zeile' : 'Zeilen'} ${rows.slice(0, 8).join(', ')}${rows.length > 8 ? ' …' : ''}`,
    choices: choices.map((choice) => ({ ...choice, isChosen: textOf(form, key) === choice.value })),
    typed: textOf(form, `typed:${key}`),
    error: errors[key],
    typedLabel: about === 'line' ? 'Streckennummer' : 'Oder Kürzel einer Betriebsstelle',
  };
}

function countsOf({ rows, added, changed, unchanged, duplicates, rejectedCount }: Report) {
  const counts: [label: string, count: number, tone?: string][] = [
    ['Zeilen', rows],
    ['Neu', added, 'ok'],
    ['Geändert', changed, 'info'],
    ['Unverändert', unchanged],
    ['Doppelt', duplicates],
    ['Abgewiesen', rejectedCount, 'error'],
  ];
  return counts.map(([label, count, tone]) => ({ label, amount: grouped(count), tone: count > 0 ? tone : undefined }));
}

export function runView(run: ImportRun, form?: unknown, errors: Record<string, string> = {}) {
  const { report, state } = run;
  return {
    title: `Import ${run.file}`,
    scripts: ['suggest'],
    run,
    kindName: KIND_NAMES[run.kind],
    makesDrafts: !isRegisterKind(run.kind),
    badge: STATE_BADGES[state],
    isAtWork: isAtWork(run),
    percent: Math.round(run.progress * 100),
    report: (state === 'previewed' || state === 'done') &&
      report && {
        ...report,
        counts: countsOf(report),
        absent: report.absent ? grouped(report.absent) : undefined,
        hasMoreExamples: report.added + report.changed > report.examples.length,
        hasMoreRejections: report.rejectedCount > report.rejected.length,
        questions: report.questions?.map((question, index) => questionView(question, index, form, errors)),
      },
  };
}
