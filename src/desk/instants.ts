import { Temporal } from 'temporal-polyfill';
import { addDays, dayOf, formatTime, instantOf, TIME_ZONE } from '../values/day';
import { notA } from '../values/phrase';

export const MINUTE = 60_000;

export const minutesAfter = (instant: Date, minutes: number): Date => new Date(+instant + minutes * MINUTE);

/** ISO 8601. Without an offset it is Berlin time. */
export function parseInstant(input: string): Date {
  const text = input.trim();
  const [isDateAndTime, offset] =
    /^(?:19|2\d)\d\d-\d\d-\d\d[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:?\d\d)?$/.exec(text) ?? [];
  try {
    if (isDateAndTime) {
      const instant = offset
        ? Temporal.Instant.from(text)
        : Temporal.PlainDateTime.from(text).toZonedDateTime(TIME_ZONE);
      return new Date(instant.epochMilliseconds);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  throw notA(input, { en: 'an instant', de: 'kein Zeitpunkt' }, '2017-03-17T08:47:00+01:00');
}

/** The moment nearest to now at which a Berlin clock shows `time`: across midnight, and in the hour that comes twice. */
export function nearestInstant(time: string, now: Date): Date {
  return [-1, 0, 1]
    .map((days) => instantOf(addDays(dayOf(now), days), time))
    .flatMap((instant) => [instant, ...[minutesAfter(instant, 60)].filter((later) => formatTime(later) === time)])
    .reduce((best, instant) => (Math.abs(+instant - +now) < Math.abs(+best - +now) ? instant : best));
}
