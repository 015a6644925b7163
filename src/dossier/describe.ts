import { type Day, formatDay } from '../values/day';
import { labelOf } from './documents/vocabulary';
import { endsName } from './geography';
import type { Network } from './network';
import type { Group, Leaf, List, Scalar, Shape } from './shapes/shape';

const TOKEN_NOUNS = {
  book: 'Betriebsstellenbuch',
  crossing: 'BÜ km',
  rule: 'Regel zu',
  topic: 'Thema',
  ril: 'Ril',
  annex: 'Anlage',
  instruction: 'Auftrag',
  notice: 'Mitteilung',
  la: 'La-Eintrag',
  line: 'Strecke',
  'route-book': 'Streckenbuch',
  review: 'Prüfung',
};

/** `P 202 (Kolbermoor)` for `MKMR/P 202`. */
function describeSignal(reference: string, network: Network): string {
  const [, place, name] = /^([^/]+)\/(.+)$/.exec(reference) ?? [];
  return place && name ? `${name} (${network.placeName(place)})` : reference;
}

/** `Bad Aibling – Kolbermoor` for `section:MBAI-MKMR`. */
export function describeToken(token: string, network: Network): string {
  const [, kind, value] = /^([^:]+):(.+)$/.exec(token) ?? [];
  if (kind === undefined || value === undefined) return token;
  if (kind === 'signal') return `Signal ${describeSignal(value, network)}`;
  if (kind !== 'place' && kind !== 'section') return `${labelOf(TOKEN_NOUNS, kind)} ${value}`;
  const names = value.split('-').map((code) => network.placeName(code));
  return names.join(' – ');
}

function describeLeaf({ input, choices, refersTo }: Leaf, value: Scalar, network: Network): string {
  if (typeof value === 'boolean') return value ? 'ja' : 'nein';
  const text = String(value);
  if (choices) return labelOf(choices, text);
  if (refersTo === 'place') return network.placeName(text);
  if (refersTo === 'workplace') return network.content('workplace', text)?.name ?? text;
  if (refersTo === 'book') return network.content('book', text)?.title ?? text;
  if (input === 'day') return formatDay(text as Day);
  if (input === 'token') return describeToken(text, network);
  return input === 'signal' ? describeSignal(text, network) : text;
}

function describeList({ item, length }: List, items: unknown[], network: Network): string {
  if (items.length === 0) return 'keine';
  if (length && item.node === 'leaf' && item.refersTo === 'place') return endsName(network, items as [string, string]);
  return items.map((one) => describeValue(item, one, network)).join(item.node === 'group' ? '; ' : ', ');
}

function describeGroup({ fields }: Group, value: Record<string, unknown>, network: Network): string {
  // A file is known by its name; its digest is for the store.
  if ('sha256' in fields) return String(value.name);
  return Object.entries(fields)
    .filter(([name]) => value[name] !== undefined)
    .map(([name, field]) => `${field.label}: ${describeValue(field, value[name], network)}`)
    .join(', ');
}

/** Any sound value of a shape in German words. An absent one gives the empty text. */
export function describeValue(shape: Shape, value: unknown, network: Network): string {
  if (value === undefined || value === null) return '';
  switch (shape.node) {
    case 'leaf':
      return describeLeaf(shape, value as Scalar, network);
    case 'list':
      return describeList(shape, value as unknown[], network);
    case 'group':
      return describeGroup(shape, value as Record<string, unknown>, network);
    case 'table':
      return Object.entries(value as Record<string, string>)
        .map(([key, inner]) => [shape.key.label, key, shape.value.label, inner].join(' '))
        .join('; ');
  }
}

export interface TextTable {
  /** The field behind each column. */
  fields: string[];
  columns: string[];
  rows: string[][];
}

/** A list of groups as a table, without the columns that no item fills. */
export function tableOf({ item }: List, items: readonly unknown[] | undefined, network: Network): TextTable {
  if (item.node === 'leaf') {
    return {
      fields: [''],
      columns: [item.label],
      rows: (items ?? []).map((one) => [describeLeaf(item, one as Scalar, network)]),
    };
  }
  const groups = (items ?? []) as readonly Record<string, unknown>[];
  const filled = Object.entries(item.fields).filter(([name]) => groups.some((one) => one[name] !== undefined));
  return {
    fields: filled.map(([name]) => name),
    columns: filled.map(([, field]) => field.label),
    rows: groups.map((one) => filled.map(([name, field]) => describeValue(field, one[name], network))),
  };
}
