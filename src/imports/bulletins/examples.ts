import { labelOf } from '../../dossier/documents/vocabulary';
import type { Group, Scalar } from '../../dossier/shapes/shape';
import { type Day, formatDay } from '../../values/day';

function spell({ fields }: Group, field: string, value: unknown): string {
  const shape = fields[field];
  if (value === undefined) return '–';
  if (Array.isArray(value)) return value.join(' – ');
  if (shape?.node !== 'leaf') return '';
  const text = (value as Scalar).toString();
  return shape.input === 'day' ? formatDay(text as Day) : labelOf(shape.choices ?? {}, text);
}

/** These fields in German: all that are given, or with `before` those that differ. */
export function detailsOf<T extends object>(shape: Group, fields: readonly (keyof T & string)[], after: T, before?: T) {
  return fields.flatMap((field) => {
    const [now, then] = [spell(shape, field, after[field]), spell(shape, field, before?.[field])];
    return now === then ? [] : `${shape.fields[field]?.label ?? field}: ${before ? `${then} → ` : ''}${now}`;
  });
}
