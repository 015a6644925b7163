import { isRecord, type Path } from '../../values/fault';
import type { Leaf, Scalar, Shape } from './shape';

/** Calls `visit` for each single value inside a sound `value`, a table's keys included. */
export function walkLeaves(
  shape: Shape,
  value: unknown,
  visit: (leaf: Leaf, value: Scalar, path: Path) => void,
  path: Path = [],
): void {
  if (value === undefined) return;
  if (shape.node === 'leaf') {
    visit(shape, value as Scalar, path);
  } else if (shape.node === 'list') {
    (value as unknown[]).forEach((item, index) => walkLeaves(shape.item, item, visit, [...path, index]));
  } else if (isRecord(value)) {
    for (const [name, inner] of Object.entries(value)) {
      if (shape.node === 'table') visit(shape.key, name, [...path, name]);
      const field = shape.node === 'table' ? shape.value : shape.fields[name];
      if (field) walkLeaves(field, inner, visit, [...path, name]);
    }
  }
}

/** The shape of what stands at `path`. */
export function shapeAt(root: Shape, path: Path): Shape | undefined {
  return path.reduce<Shape | undefined>((shape, step) => {
    if (shape?.node === 'group') return Object.hasOwn(shape.fields, step) ? shape.fields[step] : undefined;
    if (shape?.node === 'list') return shape.item;
    return shape?.node === 'table' ? shape.value : undefined;
  }, root);
}

/** `Regeln › Regel 3 › Text` */
export const labelAt = (root: Shape, path: Path): string =>
  path
    .map((step, depth) => {
      const label = shapeAt(root, path.slice(0, depth + 1))?.label ?? String(step);
      return typeof step === 'number' ? `${label} ${step + 1}` : label;
    })
    .join(' › ');

/** The same value with its keys in the shape's order, which storage as jsonb does not keep. */
export function inShapeOrder<T>(shape: Shape, value: T): T {
  if (shape.node === 'list' && Array.isArray(value))
    return value.map((item: unknown) => inShapeOrder(shape.item, item)) as T;
  if (shape.node !== 'group' || !isRecord(value)) return value;
  const ordered: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(shape.fields)) {
    if (value[name] !== undefined) ordered[name] = inShapeOrder(field, value[name]);
  }
  return ordered as T;
}
