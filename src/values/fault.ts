import type { Phrase } from './phrase';

/** Where a value stands inside a document or a request: `['signals', 2, 'km']`. */
export type Path = readonly (string | number)[];

/** One thing wrong with some input, and where. */
export interface Fault {
  path: Path;
  phrase: Phrase;
}

/** `signals[2].km` */
export const formatPath = (path: Path): string =>
  path.map((step, index) => (typeof step === 'number' ? `[${step}]` : index === 0 ? step : `.${step}`)).join('');

export const REQUIRED: Phrase = { en: 'This is required.', de: 'Diese Angabe fehlt.' };

export const EXPECTED = {
  single: { en: 'Expected a single value here.', de: 'Hier gehört ein einzelner Wert hin.' },
  record: { en: 'Expected keys with values here.', de: 'Hier gehören benannte Angaben hin.' },
  list: { en: 'Expected a list here.', de: 'Hier gehört eine Liste hin.' },
} satisfies Record<string, Phrase>;

export const isAbsent = (value: unknown): boolean =>
  value == null || (typeof value === 'string' && value.trim() === '');

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>(
    (value, step) =>
      typeof value === 'object' && value !== null && Object.hasOwn(value, step)
        ? (value as Record<string | number, unknown>)[step]
        : undefined,
    root,
  );
}
