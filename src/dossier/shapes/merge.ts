import { isDeepStrictEqual } from 'node:util';
import { isRecord, type Path } from '../../values/fault';
import { type Item, matchItems } from './match-items';
import type { Group, Shape } from './shape';

/** One value as it was, as a change has it, and as somebody else has made it meanwhile. */
interface Versions<T> {
  base: T;
  mine: T;
  theirs: T;
}

export interface Merged {
  value: unknown;
  /** Where both sides changed the same thing differently. `mine` holds there. */
  clashes: Path[];
}

const asRecord = (value: unknown): Item => (isRecord(value) ? value : {});
const asList = <T>(value: unknown): T[] => (Array.isArray(value) ? (value as T[]) : []);
const inverted = (matches: Map<Item, Item>) => new Map([...matches].map(([later, earlier]) => [earlier, later]));

class Merger {
  readonly clashes: Path[] = [];

  merge(shape: Shape, { base, mine, theirs }: Versions<unknown>, path: Path): unknown {
    if (isDeepStrictEqual(base, mine)) return theirs;
    if (isDeepStrictEqual(base, theirs) || isDeepStrictEqual(mine, theirs)) return mine;
    if (shape.node === 'list' && !shape.length) {
      if (shape.item.node === 'group') {
        return this.items(shape.item, { base: asList(base), mine: asList(mine), theirs: asList(theirs) }, path);
      }
      const [was, own, other] = [asList(base), asList(mine), asList(theirs)];
      const kept = other.filter((value) => own.includes(value) || !was.includes(value));
      return [...kept, ...own.filter((value) => !was.includes(value) && !other.includes(value))];
    }
    if ((shape.node === 'group' || shape.node === 'table') && isRecord(mine) && isRecord(theirs)) {
      const entries = Object.keys({ ...theirs, ...mine }).map((name) => {
        const field = shape.node === 'table' ? shape.value : shape.fields[name];
        const versions = { base: asRecord(base)[name], mine: mine[name], theirs: theirs[name] };
        return [name, field && this.merge(field, versions, [...path, name])] as const;
      });
      return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
    }
    this.clashes.push(path);
    return mine;
  }

  private items(shape: Group, { base, mine, theirs }: Versions<Item[]>, path: Path): unknown[] {
    const [baseOfMine, baseOfTheirs] = [matchItems(shape, base, mine), matchItems(shape, base, theirs)];
    const [mineOfBase, theirsOfBase] = [inverted(baseOfMine), inverted(baseOfTheirs)];
    const myNew = mine.filter((item) => !baseOfMine.has(item));
    const newOnBothSides = matchItems(
      shape,
      myNew,
      theirs.filter((item) => !baseOfTheirs.has(item)),
      { renamed: false },
    );
    const takenUp = new Set(newOnBothSides.values());
    const versions: Versions<Item | undefined>[] = [
      ...theirs.map((item) => {
        const was = baseOfTheirs.get(item);
        return { base: was, mine: was ? mineOfBase.get(was) : newOnBothSides.get(item), theirs: item };
      }),
      ...base
        .filter((was) => !theirsOfBase.has(was))
        .map((was) => ({ base: was, mine: mineOfBase.get(was), theirs: undefined })),
      ...myNew.filter((item) => !takenUp.has(item)).map((item) => ({ base: undefined, mine: item, theirs: undefined })),
    ];
    const merged: unknown[] = [];
    for (const item of versions) {
      const isRemovedByMe = item.base !== undefined && item.mine === undefined;
      const value = this.merge(shape, item, isRemovedByMe ? path : [...path, merged.length]);
      if (value !== undefined) merged.push(value);
    }
    return merged;
  }
}

/** Carries what `mine` changed in `base` over into `theirs`. */
export function merge(shape: Shape, versions: Versions<unknown>): Merged {
  const merger = new Merger();
  return { value: merger.merge(shape, versions, []), clashes: merger.clashes };
}
