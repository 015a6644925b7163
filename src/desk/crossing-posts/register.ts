import type { Km } from '../../values/km';
import type { Direction } from '../../values/stretch';
import { minutesAfter } from '../instants';

/** ÖBB's ZSB 4 § 2 (18), as the report on Unzmarkt cites it: secured two minutes before the train is expected. */
export const KEEP_CLOSED_MINUTES = 2;

interface Due {
  due: Date;
}

export type Listed<T> = T & { keepClosed: boolean; follower: T | undefined };

/** A train that starts at a lower km runs towards rising km. At the crossing's own km it cannot be told. */
export function directionFrom(origin: Km, crossing: Km): Direction | undefined {
  if (origin.equals(crossing)) return undefined;
  return origin.isBefore(crossing) ? 'a' : 'b';
}

/** By the time due at the crossing, never by the order of the calls. */
export function inDueOrder<T extends Due>(trains: readonly T[], keepClosedMinutes: number): Listed<T>[] {
  const sorted = trains.toSorted((a, b) => +a.due - +b.due);
  return sorted.map((train, index) => {
    const next = sorted[index + 1];
    const follower = next && next.due <= minutesAfter(train.due, keepClosedMinutes) ? next : undefined;
    return { ...train, keepClosed: follower !== undefined, follower };
  });
}

/**
 * The expected trains for which the barriers must be down now. The mark on a train goes when it has passed, which is
 * just when it is needed, so its follower stays pressing even if the first was early.
 */
export function pressing<T extends Due>(
  expected: readonly T[],
  lastPassed: Due | undefined,
  now: Date,
  minutes: number,
) {
  const horizon = minutesAfter(lastPassed && lastPassed.due > now ? lastPassed.due : now, minutes);
  return expected.filter(({ due }) => due <= horizon);
}
