import type { Fault } from '../../values/fault';
import type { Phrase } from '../../values/phrase';

/**
 * A shape describes a value once, for everything that has to walk it: reading and validating, the planner's forms,
 * differences between editions, the index of references, and the JSON Schema.
 */
export type Shape = Leaf | Group | List | Table;

export type Scalar = string | number | boolean;

/** Kinds of document that a value can name. */
export type Referent = 'line' | 'place' | 'workplace' | 'book' | 'notice';

interface Described {
  /** German, as on a form. */
  label: string;
  hint?: string;
  isOptional?: boolean;
}

export interface Leaf<T extends Scalar = Scalar> extends Described {
  node: 'leaf';
  input: 'text' | 'prose' | 'km' | 'day' | 'integer' | 'flag' | 'choice' | 'signal' | 'token';
  /** Stored value → German label. Binding for a `choice`, else suggestions. */
  choices?: Readonly<Record<string, string>>;
  refersTo?: Referent;
  parse: (input: string) => T;
}

export type Fields = Readonly<Record<string, Shape>>;

export interface Group<F extends Fields = Fields> extends Described {
  node: 'group';
  fields: F;
  /** Rules across fields. They run once each field is sound by itself. */
  rules?: (value: never) => Fault[];
  /** The fields that tell one item of a list from the others. */
  identity?: readonly string[];
}

export interface List<I extends Leaf | Group = Leaf | Group> extends Described {
  node: 'list';
  item: I;
  length?: { exactly: number; otherwise: Phrase };
}

/** A mapping whose keys are data, such as a place's km by line. */
export interface Table extends Described {
  node: 'table';
  key: Leaf<string>;
  value: Leaf<string>;
}

type OptionalKeys<F> = { [K in keyof F]: F[K] extends { isOptional: true } ? K : never }[keyof F];
type Flatten<T> = { [K in keyof T]: T[K] };

export type ValuesOf<F> = Flatten<
  { -readonly [K in Exclude<keyof F, OptionalKeys<F>>]: ValueOf<F[K]> } & {
    -readonly [K in OptionalKeys<F>]?: ValueOf<F[K]>;
  }
>;

/** The type of the values that a shape accepts. */
export type ValueOf<S> = S extends { node: 'leaf'; parse: (input: string) => infer T }
  ? T
  : S extends { node: 'group'; fields: infer F }
    ? ValuesOf<F>
    : S extends { node: 'list'; item: infer I; length: object }
      ? [ValueOf<I>, ValueOf<I>]
      : S extends { node: 'list'; item: infer I }
        ? ValueOf<I>[]
        : Record<string, string>;

export const optional = <S extends Shape>(shape: S, hint?: string): S & { isOptional: true } => ({
  ...shape,
  ...(hint && { hint }),
  isOptional: true,
});

export const group = <F extends Fields>(
  label: string,
  fields: F,
  options: { identity?: readonly (keyof F & string)[]; rules?: (value: ValuesOf<F>) => Fault[] } = {},
): Group<F> => ({ node: 'group', label, fields, ...options });

/** Lists are optional throughout: an absent one is unknown, an empty one says that there is none. */
export const list = <I extends Leaf | Group>(label: string, item: I, hint?: string): List<I> & { isOptional: true } =>
  optional<List<I>>({ node: 'list', label, item }, hint);

export const pair = <I extends Leaf>(
  label: string,
  item: I,
  otherwise: Phrase,
): List<I> & Required<Pick<List, 'length'>> => ({
  node: 'list',
  label,
  item,
  length: { exactly: 2, otherwise },
});

export const table = (label: string, key: Leaf<string>, value: Leaf<string>): Table => ({
  node: 'table',
  label,
  key,
  value,
});
