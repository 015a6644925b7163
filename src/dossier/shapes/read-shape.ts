import { EXPECTED, type Fault, isAbsent, isRecord, type Path, REQUIRED } from '../../values/fault';
import { nearest } from '../../values/nearest';
import { type Phrase, ValueError } from '../../values/phrase';
import type { Group, Leaf, List, Scalar, Shape, Table, ValueOf } from './shape';

const KIND = { leaf: 'single', group: 'record', table: 'record', list: 'list' } as const;

export function unknownKey(key: string, known: readonly string[]): Phrase {
  const guess = nearest(key, known)?.word ?? '';
  return {
    en: `Unknown key ${JSON.stringify(key.slice(0, 60))}. The nearest known key is "${guess}".`,
    de: `Die Angabe „${key.slice(0, 60)}“ ist unbekannt. Am ähnlichsten ist „${guess}“.`,
  };
}

class Reader {
  readonly faults: Fault[] = [];

  read(shape: Shape, value: unknown, path: Path): unknown {
    if (isAbsent(value)) {
      if (!shape.isOptional) this.faults.push({ path, phrase: REQUIRED });
      return undefined;
    }
    if (shape.node === 'leaf' && typeof value !== 'object') return this.leaf(shape, value as Scalar, path);
    if (shape.node === 'list' && Array.isArray(value)) return this.list(shape, value, path);
    if (shape.node === 'group' && isRecord(value)) return this.group(shape, value, path);
    if (shape.node === 'table' && isRecord(value)) return this.table(shape, value, path);
    this.faults.push({ path, phrase: EXPECTED[KIND[shape.node]] });
    return undefined;
  }

  private leaf(shape: Leaf, value: Scalar, path: Path): Scalar | undefined {
    try {
      return shape.parse(String(value));
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
      this.faults.push({ path, phrase: error.phrase });
      return undefined;
    }
  }

  private list({ item, length }: List, items: unknown[], path: Path): unknown[] {
    if (length && items.length !== length.exactly) this.faults.push({ path, phrase: length.otherwise });
    return items.map((value, index) => this.read(item, value, [...path, index]));
  }

  private group({ fields, rules }: Group, given: Record<string, unknown>, path: Path): Record<string, unknown> {
    const faultsBefore = this.faults.length;
    const result: Record<string, unknown> = {};
    for (const [name, field] of Object.entries(fields)) {
      if (given[name] === undefined && field.isOptional) continue;
      const value = this.read(field, given[name], [...path, name]);
      if (value !== undefined) result[name] = value;
    }
    for (const name of Object.keys(given)) {
      if (Object.hasOwn(fields, name)) continue;
      this.faults.push({ path: [...path, name], phrase: unknownKey(name, Object.keys(fields)) });
    }
    if (rules && this.faults.length === faultsBefore) {
      for (const fault of rules(result as never)) this.faults.push({ ...fault, path: [...path, ...fault.path] });
    }
    return result;
  }

  private table(shape: Table, given: Record<string, unknown>, path: Path): Record<string, unknown> {
    const result: Record<string, unknown> = {};
    for (const [name, value] of Object.entries(given)) {
      const key = this.leaf(shape.key, name, [...path, name]);
      const read = this.read(shape.value, value, [...path, name]);
      if (key !== undefined) result[String(key)] = read;
    }
    return result;
  }
}

export type Reading<T> = { value: T; faults?: undefined } | { value?: undefined; faults: Fault[] };

/** The value in its one stored spelling, with keys in the shape's order, or everything that is wrong with it. */
export function readShape<S extends Shape>(shape: S, input: unknown, path: Path = []): Reading<ValueOf<S>> {
  const reader = new Reader();
  const value = reader.read(shape, input, path) as ValueOf<S>;
  return reader.faults.length > 0 ? { faults: reader.faults } : { value };
}
