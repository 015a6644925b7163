import { Temporal } from 'temporal-polyfill';
import { notA } from './phrase';

/** A day in Europe/Berlin as `2016-02-09`. Days compare as strings do. */
export type Day = `${number}-${number}-${number}`;

export const TIME_ZONE = 'Europe/Berlin';

const ISO = /^(\d{4})[-/](\d{1,2})[-/](\d{1,2})(?:[T ]00:00(?::00(?:\.0+)?)?Z?)?$/;
const COMPACT = /^(\d{4})(\d{2})(\d{2})$/;
const GERMAN = /^(\d{1,2})\. ?(\d{1,2})\. ?(\d{4}|\d{2})(?: 00:00(?::00)?)?$/;

/** Reads `2016-02-09`, `20160209`, `09.02.2016` and `9.2.16`. Two-digit years run from 1970 to 2069. */
export function parseDay(input: string): Day {
  const text = input.trim();
  const [year = '', month = '', date = ''] =
    (ISO.exec(text) ?? COMPACT.exec(text))?.slice(1) ?? GERMAN.exec(text)?.slice(1).reverse() ?? [];
  const century = year.length === 2 ? (Number(year) < 70 ? '20' : '19') : '';
  const day = `${century}${year}-${month.padStart(2, '0')}-${date.padStart(2, '0')}`;
  const time = Date.parse(`${day}T00:00:00Z`);
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(day) || day < '1800') {
    throw notA(input, { en: 'a day of the calendar', de: 'kein Tag des Kalenders' }, '09.02.2016');
  }
  return day as Day;
}

const wallClock = new Intl.DateTimeFormat('sv-SE', { timeZone: TIME_ZONE, dateStyle: 'short', timeStyle: 'short' });

let latest = { minute: NaN, reading: '' };

/** Formatting is slow, and most callers ask about now. */
function reading(instant: Date): string {
  const minute = Math.floor(instant.getTime() / 60_000);
  if (minute !== latest.minute) latest = { minute, reading: wallClock.format(instant) };
  return latest.reading;
}

export const dayOf = (instant: Date): Day => reading(instant).slice(0, 10) as Day;

/** `06:47` */
export const formatTime = (instant: Date): string => reading(instant).slice(11);

/** `09.02.2016` */
export const formatDay = (day: Day): string => day.split('-').reverse().join('.');

/** `09.02.2016 06:47` */
export const formatInstant = (instant: Date): string => `${formatDay(dayOf(instant))} ${formatTime(instant)}`;

export const addDays = (day: Day, days: number): Day => Temporal.PlainDate.from(day).add({ days }).toString() as Day;

/** The instant at which a Berlin clock shows `time` on that day. */
export const instantOf = (day: Day, time = '00:00'): Date =>
  new Date(Temporal.PlainDateTime.from(`${day}T${time}`).toZonedDateTime(TIME_ZONE).epochMilliseconds);

export const mondayOf = (day: Day): Day => addDays(day, 1 - Temporal.PlainDate.from(day).dayOfWeek);

export const laterDay = (day: Day, other: Day | undefined): Day => (other !== undefined && other > day ? other : day);

export interface Period {
  /** The first day in force. */
  validFrom?: Day | undefined;
  /** The first day out of force. */
  validTo?: Day | undefined;
}

export const isInForce = ({ validFrom, validTo }: Period, day: Day): boolean =>
  (validFrom === undefined || validFrom <= day) && (validTo === undefined || day < validTo);
