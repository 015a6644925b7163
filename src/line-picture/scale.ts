const MARGIN = 56;

/** The least room between two neighbouring things, however close they stand outside. */
const MIN_STEP = 19;

export interface Scale {
  width: number;

  x(metres: number): number;
}

/** A schematic scale: order is true, and distances show only as far as there is room once nothing collides. */
export function scaleThrough(anchors: readonly number[], room: number): Scale {
  const points = [...new Set(anchors)].sort((a, b) => a - b);
  const weights = points.map((point, index) => Math.sqrt(point - (points[index - 1] ?? point)));
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const fixed = 2 * MARGIN + MIN_STEP * (points.length - 1);
  const width = Math.max(room, Math.round(fixed * 1.25));
  let reached = MARGIN - MIN_STEP;
  const xs = weights.map(
    (weight) => (reached += MIN_STEP + (total > 0 ? ((width - fixed) * weight) / total : width / 2 - MARGIN)),
  );

  function x(metres: number): number {
    const next = points.findIndex((point) => point >= metres);
    const [from, to, fromX, toX] = [points[next - 1], points[next], xs[next - 1], xs[next]];
    if (to === undefined || toX === undefined) return width - MARGIN / 2;
    if (from === undefined || fromX === undefined) return metres < to ? MARGIN / 2 : Math.round(toX);
    return Math.round(fromX + ((toX - fromX) * (metres - from)) / (to - from));
  }
  return { width, x };
}

/** Puts things side by side where they fit, and into a further lane where they would overlap. */
export class Lanes {
  private readonly lanes: [number, number][][] = [];

  get count(): number {
    return this.lanes.length;
  }

  take(middle: number, width: number): number {
    const [from, to] = [middle - width / 2 - 3, middle + width / 2 + 3];
    const free = this.lanes.findIndex((taken) => taken.every(([start, end]) => end <= from || to <= start));
    const lane = free < 0 ? this.lanes.length : free;
    (this.lanes[lane] ??= []).push([from, to]);
    return lane;
  }
}

/** A guess that errs on the wide side; the server has no fonts to measure with here. */
export const textWidth = (text: string): number => text.length * 6.6;
