import { randomUUID } from 'node:crypto';
import Handlebars, { type HelperDeclareSpec, type HelperOptions } from 'handlebars';
import { type Day, formatDay, formatInstant, formatTime } from '../../values/day';

const isEmpty = (value: unknown): boolean => !value || (Array.isArray(value) && value.length === 0);
/** Handlebars passes its options as the last argument. */
const operands = (args: unknown[]): unknown[] => args.slice(0, -1);
const frameOf = ({ data }: HelperOptions) => (data as { frame: Record<string, unknown> }).frame;
const ofInstant = (format: (instant: Date) => string) => (instant?: Date | string | null) =>
  instant ? format(new Date(instant)) : '';

export interface FieldValues {
  name: string;
  label: string;
  /** Default: made from `name`. */
  id?: string;
  value?: string | number;
  /** Default: the page's `errors` under `name`. */
  error?: string;
  hint?: string;
  /** Makes it a select. */
  options?: readonly { value: string; label: string }[];
  /** Makes it a text area. */
  rows?: number;
  size?: 'double' | 'wide';
  /** Completes from the stored documents of this kind, on a page with the script `suggest`. */
  suggest?: string;
  type?: string;
  list?: string;
  inputmode?: string;
  placeholder?: string;
  autocomplete?: string;
  required?: boolean;
  readonly?: boolean;
  autofocus?: boolean;
}

/** `{{> field (field name="train" label="Zugnummer" value=train)}}`, or `(field this)` with ready values. */
function field(...args: unknown[]): object {
  const { hash, data } = args.at(-1) as { hash: FieldValues; data: { root: { errors?: Record<string, string> } } };
  const values = { ...(operands(args)[0] as Partial<FieldValues>), ...hash };
  const { id = `field-${values.name.replace(/\W+/g, '-')}`, error = data.root.errors?.[values.name] } = values;
  return {
    ...values,
    id,
    error,
    describedBy: [error && `${id}-cause`, values.hint && `${id}-hint`].filter(Boolean).join(' '),
    options: values.options?.map((option) => ({ ...option, isChosen: option.value === String(values.value ?? '') })),
  };
}

/** The id of the row or section in which a document's page shows a field: `signals-2` for `signals[2].km`. */
export const anchorOf = (path: string): string => (/^\w+(\[\d+)?/.exec(path)?.[0] ?? '').replace('[', '-');

export const HELPERS: HelperDeclareSpec = {
  field,
  anchor: anchorOf,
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
