import type { HelperOptions } from 'handlebars';
import { type Wording, Wordings } from '../../shipped/wording';
import { kept } from '../../values/lists';
import type { Disuse, Run } from './wording';

// A template gives one string, so its helpers leave tokens in it between NULs, which no input can contain.
type Token = Run | { kind: 'open'; unused?: Disuse } | { kind: 'close' };
const FENCE = '\0';
/** Those of the template that is being filled. The string holds their positions. */
let tokens: Token[] = [];
const emit = (token: Token): string => `${FENCE}${tokens.push(token) - 1}${FENCE}`;

type Size = Extract<Run, { kind: 'entry' }>['size'];

function entry(text: string | undefined, caption: string, options?: HelperOptions): string {
  const { size = 'narrow' } = (options?.hash ?? {}) as { size?: Size };
  return emit({ kind: 'entry', text: (text ?? '').replace(/[ \t]+/g, ' ').trim(), caption, size });
}

const span = (applies: unknown, unused: Disuse, content: string): string =>
  emit({ kind: 'open', ...(!applies && { unused }) }) + content + emit({ kind: 'close' });

/** Handlebars passes its options as the last argument. */
const operands = <T>(all: T[]): T[] => all.slice(0, -1);

const wordings: Wordings = new Wordings({
  entry,
  written(this: object, caption: string, options: HelperOptions) {
    return entry(options.fn(this), caption, options);
  },
  entries: (values: string[] | undefined, ...captions: unknown[]) =>
    operands(captions)
      .map((caption, index) => (index > 0 && values?.[index] ? '/ ' : '') + entry(values?.[index], caption as string))
      .join(''),
  option(this: object, applies: unknown, options: HelperOptions) {
    return span(applies, 'struck', options.fn(this));
  },
  tick(this: object, number: string, ticked: unknown, options: HelperOptions) {
    return emit({ kind: 'box', number, ticked: Boolean(ticked) }) + span(ticked, 'unticked', options.fn(this));
  },
  slash: (...words: unknown[]) => emit({ kind: 'slash', text: (operands(words)[0] ?? '/') as string }),
  phrase(this: object, name: string, options: HelperOptions) {
    return wordings.file(`orders/phrases/${name}`)({ ...this, ...(options.hash as object) });
  },
  within: (spot: string | undefined, place: { full: string } | undefined) =>
    spot !== undefined && place ? `${spot}, ${place.full}` : spot,
  is: (value: unknown, ...candidates: unknown[]) => operands(candidates).includes(value),
  any: (...values: unknown[]) => operands(values).some(Boolean),
  all: (...values: unknown[]) => operands(values).every(Boolean),
  not: (...values: unknown[]) => !operands(values).some(Boolean),
});

const compiled = new Map<string, Wording>();

/** Fills one of a form's templates. */
export function fill(template: string, values: object): string {
  const wording = kept(compiled, template, () => wordings.compile(template));
  tokens = [];
  return wording(values);
}

export function runsOf(template: string, values: object): Run[] {
  const open: (Disuse | undefined)[] = [];
  return fill(template, values)
    .split(FENCE)
    .flatMap((part, index): Run[] => {
      const token: Token =
        index % 2 === 1 ? (tokens[Number(part)] as Token) : { kind: 'words', text: part.replace(/\s+/g, ' ').trim() };
      if (token.kind === 'open' || token.kind === 'close') {
        if (token.kind === 'open') open.push(token.unused);
        else open.pop();
        return [];
      }
      if (token.kind === 'words' && token.text === '') return [];
      const unused = open.find((reason) => reason !== undefined);
      return [unused ? { ...token, unused } : token];
    });
}

/** The same Auftrag as the empty form shows it. */
export const cleared = (runs: readonly Run[]): Run[] =>
  runs.map(({ unused, ...run }) => {
    if (run.kind === 'entry') return { ...run, text: '' };
    return run.kind === 'box' ? { ...run, ticked: false } : run;
  });

export function sentenceOf(runs: readonly Run[]): string {
  const spoken = runs.flatMap((run) =>
    (run.kind === 'words' || run.kind === 'entry') && !run.unused && run.text !== '' ? [run] : [],
  );
  const text = spoken.map((run) => run.text).join(' ');
  const begun = spoken[0]?.kind === 'words' ? text.charAt(0).toUpperCase() + text.slice(1) : text;
  return /[.!?]$|^$/.test(begun) ? begun : `${begun}.`;
}
