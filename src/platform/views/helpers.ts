import { randomUUID } from 'node:crypto';
import Handlebars, { type HelperDeclareSpec, type HelperOptions } from 'handlebars';
import { type Day, formatDay, formatInstant, formatTime } from '../../values/day';

const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0);
/** Handlebars passes its options as the last argument. */
const operands = (args: unknown[]): unknown[] => args.slice(0, -1);
const frameOf = ({ data }: HelperOptions) => (data as { frame: Record<string, unknown> }).frame;
const ofInstant = (format: (instant: Date) => string) => (instant?: Date | string | null) =>
  instant ? format(new Date(instant)) : '';

export const HELPERS: HelperDeclareSpec = {
  eq: (a: unknown, b: unknown) => a === b,
  not: isEmpty,
  and: (...args: unknown[]) => !operands(args).some(isEmpty),
  or: (...args: unknown[]) => operands(args).find((value) => !isEmpty(value)),
  includes: (items: unknown[] | undefined, item: unknown) => items?.includes(item) ?? false,
  concat: (...args: unknown[]) => operands(args).join(''),
  join: (items: unknown[] | undefined, separator: string) => items?.join(separator),
  /** `{{count 3 "Fehler" "Fehler"}}` */
  count: (amount: number, one: string, many: string) => `${amount} ${amount === 1 ? one : many}`,
  /** One part of a path or query. */
  encode: (value: string | number | undefined) => encodeURIComponent(value ?? ''),
  day: (day?: Day | null) => (day ? formatDay(day) : ''),
  time: ofInstant(formatTime),
  instant: ofInstant(formatInstant),
  /** Whether the user has one of the roles. */
  may: (...args: unknown[]) => {
    const { actor } = frameOf(args.at(-1) as HelperOptions) as { actor?: { roles: unknown[] } };
    return operands(args).some((role) => actor?.roles.includes(role));
  },
  /** Stands in every form that posts: against forgery, and against a second effect when it is sent twice. */
  'form-guard': (options: HelperOptions) => {
    const csrf = Handlebars.escapeExpression(String(frameOf(options).csrf));
    return new Handlebars.SafeString(
      `<input type="hidden" name="_csrf" value="${csrf}"><input type="hidden" name="_key" value="${randomUUID()}">`,
    );
  },
};
