import { Km } from './km';

/** Direction `a` is rising km. */
export type Direction = 'a' | 'b';

export const opposite = (direction: Direction): Direction => (direction === 'a' ? 'b' : 'a');

/** A part of one line, both ends included. */
export class Stretch {
  private constructor(
    readonly from: Km,
    readonly to: Km,
  ) {}

  /** The ends may come in either order. */
  static between(one: Km | string, other: Km | string): Stretch {
    const a = typeof one === 'string' ? Km.parse(one) : one;
    const b = typeof other === 'string' ? Km.parse(other) : other;
    return b.isBefore(a) ? new Stretch(b, a) : new Stretch(a, b);
  }

  /** The shortest stretch that holds all of these. */
  static spanning(kms: readonly Km[]): Stretch | undefined {
    const sorted = kms.toSorted(Km.compare);
    const [first, last] = [sorted[0], sorted.at(-1)];
    return first && last && new Stretch(first, last);
  }

  contains(km: Km): boolean {
    return !km.isBefore(this.from) && !this.to.isBefore(km);
  }

  covers(other: Stretch): boolean {
    return this.contains(other.from) && this.contains(other.to);
  }

  /** Stretches that share only an end touch. */
  touches(other: Stretch): boolean {
    return !this.to.isBefore(other.from) && !other.to.isBefore(this.from);
  }

  /** Like `touches`, but one stretch beginning where the other ends does not count. */
  overlaps(other: Stretch): boolean {
    if (this.from.equals(this.to) || other.from.equals(other.to)) return this.touches(other);
    return this.from.isBefore(other.to) && other.from.isBefore(this.to);
  }

  equals(other: Stretch): boolean {
    return this.from.equals(other.from) && this.to.equals(other.to);
  }

  toString(): string {
    return this.from.equals(this.to) ? `km ${String(this.from)}` : `km ${String(this.from)} bis ${String(this.to)}`;
  }
}
