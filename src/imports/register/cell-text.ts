import { CROSSING_PROTECTION, labelOf } from '../../dossier/documents/vocabulary';
import { type Day, formatDay } from '../../values/day';
import type { RegisterKind } from '../kinds/kinds';
import type { Example } from '../report';
import { type AnyRegistered, FILING } from './entries';

export const headerOf = (kind: RegisterKind): string[] =>
  FILING[kind].fields.map((field) => FILING[kind].table.columns[field]?.[0] ?? field);

/** An entry's values as people write them, which is also how they read back. */
export const cellsOf = (kind: RegisterKind, entry: AnyRegistered): string[] =>
  FILING[kind].fields.map((field) => {
    const value = entry[field];
    if (typeof value === 'number') return String(value).replace('.', ',');
    if (value !== undefined && (field === 'validFrom' || field === 'validTo')) return formatDay(value as Day);
    return field === 'protection' ? labelOf(CROSSING_PROTECTION, value ?? '') : (value ?? '');
  });

export function exampleOf(kind: RegisterKind, after: AnyRegistered, before: AnyRegistered | null): Example {
  const [now, then] = [cellsOf(kind, after), before && cellsOf(kind, before)];
  const details = headerOf(kind).flatMap((label, index) => {
    const [value = '', old = ''] = [now[index], then?.[index]];
    if (value === old || (!then && index === 0)) return [];
    return then ? `${label}: ${old || '–'} → ${value || '–'}` : `${label}: ${value}`;
  });
  const title = kind === 'crossings' ? `${after.line ?? ''}, km ${after.km ?? ''}` : (now[0] ?? '');
  return { isNew: !before, title, details };
}
