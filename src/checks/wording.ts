import type { HelperOptions } from 'handlebars';
import { Wordings } from '../shipped/wording';
import { type Day, formatDay } from '../values/day';

const PARTS = ['message', 'advice', 'mend'] as const;
type Parts = Record<(typeof PARTS)[number], string>;

/** A check's template has a block for each part, such as `{{#advice}}…{{/advice}}`, so that they stand together. */
const blockFor = (part: keyof Parts) =>
  function (this: unknown, options: HelperOptions): string {
    const { root } = options.data as { root: { parts: Parts } };
    root.parts[part] = options.fn(this).replace(/\s+/g, ' ').trim();
    return '';
  };

const both = new Intl.ListFormat('de', { type: 'conjunction' });
const either = new Intl.ListFormat('de', { type: 'disjunction' });

const wordings = new Wordings({
  ...Object.fromEntries(PARTS.map((part) => [part, blockFor(part)])),
  day: (day: Day) => formatDay(day),
  all: (items: string[]) => both.format(items),
  any: (items: string[]) => either.format(items),
});

export function wordFinding(check: string, values: object = {}): Parts {
  const parts = { message: '', advice: '', mend: '' };
  wordings.file(`findings/${check}`)({ ...values, parts });
  return parts;
}
