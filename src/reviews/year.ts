import { reviewPeriods } from '../rulebook/review-periods';
import type { Day } from '../values/day';
import { reviewView, scheduleView } from './review-views';
import type { ReviewState, Schedule } from './schedule';

export const MONTHS = ['Jan', 'Feb', 'Mär', 'Apr', 'Mai', 'Jun', 'Jul', 'Aug', 'Sep', 'Okt', 'Nov', 'Dez'];

const URGENCY: ReviewState[] = ['overdue', 'due', 'upcoming', 'done'];

const yearOf = (day: Day): number => Number(day.slice(0, 4));
const urgencyOf = ({ reviews }: Schedule): number =>
  URGENCY.findIndex((state) => reviews.some((one) => one.state === state));

/** What is overdue first, then what is due. Otherwise a book and its instructions stay together. */
export const byUrgency = (schedules: readonly Schedule[]): Schedule[] =>
  schedules.toSorted((a, b) => urgencyOf(a) - urgencyOf(b));

/** Documents that are overdue or due, and reviews done in that year. */
export function yearTotals(schedules: readonly Schedule[], year: number) {
  const having = (state: ReviewState) => schedules.filter((one) => URGENCY[urgencyOf(one)] === state).length;
  const daysDone = ({ reviews }: Schedule) =>
    new Set(reviews.flatMap(({ doneOn }) => (doneOn && yearOf(doneOn) === year ? doneOn : [])));
  return {
    overdue: having('overdue'),
    due: having('due'),
    done: schedules.reduce((sum, one) => sum + daysDone(one).size, 0),
  };
}

/** A review stands in the month in which it falls due. The schedule ends with the next one, but the year goes on. */
export function yearRow(schedule: Schedule, year: number, today: Day) {
  const { subject, since, reviews } = schedule;
  const later = (since ? reviewPeriods(subject, since, `${year}-12-31`) : [])
    .filter(({ first }) => today < first && !reviews.some((one) => one.occasion === null && one.first === first))
    .map(({ first, due }) => ({ first, due, state: 'upcoming' as const, occasion: null, doneOn: null, doneBy: null }));
  const ofYear = [...reviews, ...later].filter(({ due }) => yearOf(due) === year).map(reviewView);
  const months = MONTHS.map((_, index) => ofYear.filter(({ due }) => Number(due.slice(5, 7)) === index + 1));
  return { ...scheduleView(schedule), months };
}
