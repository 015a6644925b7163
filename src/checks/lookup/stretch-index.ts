import { Km } from '../../values/km';
import type { Stretch } from '../../values/stretch';

/** Things along one line, so that a long line is not searched from end to end for each of them. */
export class StretchIndex<T extends { stretch: Stretch }> {
  private readonly items: readonly T[];
  /** The farthest end among the items up to each position. */
  private readonly reach: Km[] = [];

  constructor(items: readonly T[]) {
    this.items = items.toSorted((a, b) => Km.compare(a.stretch.from, b.stretch.from));
    for (const { stretch } of this.items) {
      const farthest = this.reach.at(-1);
      this.reach.push(farthest && stretch.to.isBefore(farthest) ? farthest : stretch.to);
    }
  }

  /** In rising km. */
  touching(stretch: Stretch): T[] {
    let [first, end] = [0, this.items.length];
    while (first < end) {
      const middle = (first + end) >> 1;
      if (this.reach[middle]?.isBefore(stretch.from)) first = middle + 1;
      else end = middle;
    }
    const found: T[] = [];
    for (let item = this.items[first]; item && !stretch.to.isBefore(item.stretch.from); item = this.items[++first]) {
      if (item.stretch.touches(stretch)) found.push(item);
    }
    return found;
  }
}
