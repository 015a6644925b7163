import type { Group, List, Shape } from '../../../dossier/shapes/shape';
import { shapeAt } from '../../../dossier/shapes/walk-shape';
import { textOf } from '../../../platform/http/cookies';
import { isRecord, valueAt } from '../../../values/fault';

// A document as it stands in the editor: the texts as typed, sound or not. Each control is named by its field's path.

export type Typed = Record<string, unknown>;

/** Beside a list's items a form carries their count, and whether an empty list means "none" rather than "unknown". */
export const countName = (name: string): string => `${name}#`;
export const noneName = (name: string): string => `${name}!`;

function indexesIn(form: Typed, name: string): number[] {
  const count = Math.min(Number(textOf(form, countName(name))) || 0, Object.keys(form).length);
  return Array.from({ length: count }, (_, index) => index);
}

function listFrom(shape: List, form: Typed, name: string): unknown[] | undefined {
  const items = indexesIn(form, name).map((index) => typedFrom(shape.item, form, `${name}[${index}]`));
  const filled = items.filter((item) => item !== undefined);
  if (filled.length === 0) return textOf(form, noneName(name)) ? [] : undefined;
  return shape.length ? items.map((item) => item ?? '') : filled;
}

/** Undefined where nothing was typed, so a row that was added and left empty goes away. */
export function typedFrom(shape: Shape, form: Typed, name: string): unknown {
  if (shape.node === 'list') return listFrom(shape, form, name);
  if (shape.node === 'leaf') {
    const text = textOf(form, name);
    return text?.trim() ? text : undefined;
  }
  const entries =
    shape.node === 'group'
      ? Object.entries(shape.fields).map(([key, field]) => [key, typedFrom(field, form, `${name}.${key}`)] as const)
      : indexesIn(form, name).map((index) => {
          const [key = '', value = ''] = ['key', 'value'].map((part) =>
            textOf(form, `${name}[${index}].${part}`)?.trim(),
          );
          return [key, key + value === '' ? undefined : value] as const;
        });
  const filled = entries.filter(([, value]) => value !== undefined);
  return filled.length > 0 ? Object.fromEntries(filled) : undefined;
}

/** The one line that the document's other items lie on, to save typing it again. */
function usualLine(content: Typed): string | undefined {
  const lines = Object.values(content)
    .flat()
    .flatMap((item) => textOf(item, 'line') ?? []);
  return new Set(lines).size === 1 ? lines[0] : undefined;
}

/**
 * Carries out a button of the editor, such as `add content.signals` or `remove content.signals[2]`.
 * Returns the name of the item or list to show afterwards.
 */
export function reshape(root: Group, content: Typed, command: string): string {
  const [verb, name = ''] = command.split(' ');
  const path = (name.match(/\w+/g) ?? []).slice(1).map((step) => (/^\d+$/.test(step) ? Number(step) : step));
  const [shape, owner, step] = [shapeAt(root, path), valueAt(content, path.slice(0, -1)), path.at(-1)];
  if (!shape || step === undefined) return '';
  if (verb === 'remove' && Array.isArray(owner)) {
    owner.splice(Number(step), 1);
    return name.replace(/\[\d+\]$/, '');
  }
  if (verb === 'remove' && isRecord(owner)) owner[step] = undefined;
  if (verb === 'add' && shape.node === 'list' && shape.item.node === 'group' && isRecord(owner)) {
    const items = (owner[step] ??= []) as Typed[];
    return `${name}[${items.push('line' in shape.item.fields ? { line: textOf(items.at(-1), 'line') ?? usualLine(content) } : {}) - 1}]`;
  }
  return name;
}
