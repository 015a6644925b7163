import { digestOf } from '../../platform/digest';
import { Fragment } from '../../platform/http/answers';
import { formatTime } from '../../values/day';
import type { Register } from './post-store';

/** A register as its partials show it. `version` changes whenever anything on the page would, its clock included. */
export function liveRegister({ now, ...register }: Register, path: string) {
  const shown = { ...register, asOf: formatTime(now), pressingTrains: register.pressing.map(({ train }) => train) };
  return { ...shown, path, version: digestOf(shown).slice(0, 16) };
}

/** Nothing while the page is current, so that a finger on its way to a button finds it still there. */
export function refreshed(partial: string, register: Register, path: string, seen: unknown): Fragment | undefined {
  const live = liveRegister(register, path);
  return live.version === seen ? undefined : new Fragment(partial, live);
}
