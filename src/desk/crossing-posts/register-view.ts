import { formatTime } from '../../values/day';
import { MINUTE, minutesAfter } from '../instants';
import type { Register } from './post-store';

/** Until the clock moves on or a further train becomes pressing. No event tells of either. */
function lastsMs({ post, trains, now }: Register): number {
  const untilPressing = trains.map(({ due }) => +minutesAfter(due, -post.keepClosedMinutes) - +now);
  return Math.min(MINUTE - (+now % MINUTE), ...untilPressing.filter((wait) => wait > 0));
}

/** The values of the partials `crossing-posts/desk-register` and `keeper-register`. */
export const registerView = (register: Register, path: string) => ({
  ...register,
  path,
  asOf: formatTime(register.now),
  lasts: lastsMs(register),
  pressingTrains: register.pressing.map(({ train }) => train),
});
