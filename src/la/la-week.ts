import { Temporal } from 'temporal-polyfill';
import type { Document } from '../dossier/document';
import type { Network } from '../dossier/network';
import { addDays, type Day, formatDay, mondayOf } from '../values/day';
import { type LaPart, laParts } from './la-table';
import { holdsWithin, laVersions } from './la-versions';

export interface LaWeek {
  first: Day;
  last: Day;
  /** `Woche 6/2016, 08.02.2016 bis 14.02.2016` */
  name: string;
  parts: LaPart[];
}

/** Every entry that holds on some day of the week, Monday to Sunday, in which `day` lies. */
export function laWeek(editions: readonly Document<'la'>[], network: Network, day: Day, line?: string): LaWeek {
  const first = mondayOf(day);
  const last = addDays(first, 6);
  const { weekOfYear = 0, yearOfWeek = 0 } = Temporal.PlainDate.from(first);
  const versions = laVersions(editions).filter((version) => holdsWithin(version, first, last));
  return {
    first,
    last,
    name: `Woche ${weekOfYear}/${yearOfWeek}, ${formatDay(first)} bis ${formatDay(last)}`,
    parts: laParts(versions, network, line === undefined ? [] : [line]),
  };
}
