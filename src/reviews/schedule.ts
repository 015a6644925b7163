import type { ReviewDone } from '../dossier/documents/bulletins';
import { reviewPeriods } from '../rulebook/review-periods';
import type { Day } from '../values/day';
import type { Review } from './review.entity';
import type { Reviewable } from './reviewables';

export const REVIEW_STATES = {
  overdue: { label: 'überfällig', tone: 'error' },
  due: { label: 'fällig', tone: 'warning' },
  upcoming: { label: 'steht an', tone: '' },
  done: { label: 'erledigt', tone: 'ok' },
};

export type ReviewState = keyof typeof REVIEW_STATES;

export interface ScheduledReview {
  first: Day;
  /** The last day. */
  due: Day;
  state: ReviewState;
  /** Why it is held out of turn. Null for a period. */
  occasion: string | null;
  doneOn: Day | null;
  doneBy: string | null;
}

/** A reviewable with its reviews in the order in which they fall due. */
export interface Schedule extends Reviewable {
  reviews: ScheduledReview[];
}

export const isOpen = ({ state }: ScheduledReview): boolean => state === 'due' || state === 'overdue';

type Term = Pick<Review, 'first' | 'due'> & Partial<Pick<Review, 'occasion' | 'closedOn'>>;

/**
 * A period is done by the first review on or after its first day, so one late review makes up for all that were
 * missed. A review out of turn is not done by one of the same day that came before its occasion.
 */
function scheduled(term: Term, log: readonly ReviewDone[], today: Day): ScheduledReview {
  const { first, due, occasion = null, closedOn } = term;
  const done = log.find(({ on }) => on > first || (on === first && (occasion === null || closedOn === on)));
  const state = done ? 'done' : today < first ? 'upcoming' : today <= due ? 'due' : 'overdue';
  return { first, due, state, occasion, doneOn: done?.on ?? null, doneBy: done?.by ?? null };
}

/** `log` is oldest first. A review whose documents have all ended is no longer owed, and stays only if it was done. */
export function scheduleOf(
  of: Reviewable,
  opened: readonly Review[],
  log: readonly ReviewDone[],
  today: Day,
): Schedule {
  const periods: Term[] = of.since ? reviewPeriods(of.subject, of.since, today) : [];
  const besides = opened
    .filter(({ occasion, first }) => occasion !== null || !periods.some((period) => period.first === first))
    .map((row) => scheduled(row, log, today))
    .filter(({ state, occasion }) => state === 'done' || (occasion !== null && of.since !== undefined));
  const reviews = [...periods.map((period) => scheduled(period, log, today)), ...besides];
  return { ...of, reviews: reviews.sort((a, b) => a.due.localeCompare(b.due)) };
}
