import { REVIEW_SUBJECTS } from '../dossier/documents/vocabulary';
import { choice, day, integer, text } from '../dossier/shapes/leaves';
import { group, list, optional, type ValueOf } from '../dossier/shapes/shape';
import type { Day } from '../values/day';
import { readRulebook } from './rulebook-files';

export type ReviewSubject = keyof typeof REVIEW_SUBJECTS;

export interface ReviewPeriod {
  first: Day;
  /** The period's last day. */
  due: Day;
  /** The rule that asks for the review. */
  basis: string;
}

const scheduleShape = group('Prüfplan', {
  subject: choice('Gegenstand', REVIEW_SUBJECTS),
  basis: text('Grundlage'),
  validFrom: optional(day('Gültig ab')),
  firstMonths: list('Erste Monate', integer('Monat', 1, 12)),
  months: integer('Dauer in Monaten', 1, 12),
});
export type ReviewSchedule = ValueOf<typeof scheduleShape>;

let shipped: ReviewSchedule[] | undefined;

export const reviewSchedules = (): ReviewSchedule[] =>
  (shipped ??= readRulebook('reviews', group('Prüfpläne', { schedules: list('Prüfpläne', scheduleShape) })).flatMap(
    ({ schedules = [] }) => schedules,
  ));

// Months are counted from January of the year 0.
const monthOf = (of: Day): number => Number(of.slice(0, 4)) * 12 + Number(of.slice(5, 7)) - 1;
const firstDayOfMonth = (month: number): Day =>
  `${Math.floor(month / 12)}-${String((month % 12) + 1).padStart(2, '0')}-01` as Day;
const lastDayOfMonth = (month: number): Day =>
  new Date(Date.UTC(Math.floor(month / 12), (month % 12) + 1, 0)).toISOString().slice(0, 10) as Day;

function periodBeginningIn(month: number, subject: ReviewSubject, schedules: readonly ReviewSchedule[]) {
  const first = firstDayOfMonth(month);
  let holding: ReviewSchedule | undefined;
  for (const schedule of schedules) {
    const begins = schedule.validFrom ?? '';
    if (schedule.subject === subject && begins <= first && begins >= (holding?.validFrom ?? '')) holding = schedule;
  }
  if (!holding?.firstMonths?.includes((month % 12) + 1)) return undefined;
  return { first, due: lastDayOfMonth(month + holding.months - 1), basis: holding.basis };
}

/** In order: every period that began after `tookEffect` and by `today`, and the next one. */
export function reviewPeriods(
  subject: ReviewSubject,
  tookEffect: Day,
  today: Day,
  schedules = reviewSchedules(),
): ReviewPeriod[] {
  const periods: ReviewPeriod[] = [];
  const horizon = Math.max(monthOf(tookEffect), monthOf(today)) + 12;
  for (let month = monthOf(tookEffect) + 1; month <= horizon; month++) {
    const period = periodBeginningIn(month, subject, schedules);
    if (period) periods.push(period);
    if (period && period.first > today) break;
  }
  return periods;
}

/** The last period that began after `tookEffect` and has ended before `today`. */
export function lastEndedPeriod(
  subject: ReviewSubject,
  tookEffect: Day,
  today: Day,
  schedules = reviewSchedules(),
): ReviewPeriod | undefined {
  for (let month = monthOf(today); month > monthOf(tookEffect); month--) {
    const period = periodBeginningIn(month, subject, schedules);
    if (period && period.due < today) return period;
  }
  return undefined;
}
