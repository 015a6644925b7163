import { type Day, dayOf } from '../values/day';

/** The one source of time. Tests put their own in its place. */
export class Clock {
  now(): Date {
    return new Date();
  }

  today(): Day {
    return dayOf(this.now());
  }
}
