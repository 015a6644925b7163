import { notA } from './phrase';

const HECTOMETRE = 100_000;
/** The spelling of nearly every km in a stored document. */
const STORED = /^(\d{1,4}),(\d{3})$/;
const PLAIN = /^([+-]?)(\d{1,4})(?:[.,](\d{1,6}))?$/;
const POST_AND_METRES = /^([+-]?)(\d{1,4})[.,](\d)0*\+(-?)(\d{1,5})(?:[.,](\d{1,3}))?$/;

const signed = (sign: string | undefined, amount: number): number => (sign === '-' && amount > 0 ? -amount : amount);

/**
 * A place on a line: a hectometre post and the distance beyond it. Where a line is longer than its posts say
 * (Überlänge) that distance passes 99 m, so `1,0 + 2230` lies before `1,1 + 47`, and a km is no number.
 */
export class Km {
  private constructor(
    /** The post, in hectometres. */
    readonly post: number,
    /** Beyond the post. Before km 0 both parts are negative. */
    readonly millimetres: number,
  ) {}

  /** Reads `33,5`, `33.500`, `km 33,5`, `-0,366`, `13,4 + 100` and `-0,2 + -18`. */
  static parse(this: void, input: string): Km {
    const stored = STORED.exec(input);
    if (stored) return Km.fromMillimetres(Number(stored[1]) * 1_000_000 + Number(stored[2]) * 1000);
    const text = input
      .replace(/^\s*km\.?|km\s*$/i, '')
      .replace(/[−–]/g, '-')
      .replace(/\s*([+-])\s*/g, '$1')
      .trim();
    const plain = PLAIN.exec(text);
    if (plain) {
      const [, sign, whole, fraction = ''] = plain;
      return Km.fromMillimetres(signed(sign, Number(whole) * 1_000_000 + Number(fraction.padEnd(6, '0'))));
    }
    const parts = POST_AND_METRES.exec(text.replace(/\s*m$/, ''));
    if (!parts) throw notA(input, { en: 'a km', de: 'keine Kilometerangabe' }, '33,500');
    const [, sign, whole, tenth, metresSign, metres, fraction = ''] = parts;
    return new Km(
      signed(sign, Number(whole) * 10 + Number(tenth)),
      signed(metresSign, Number(metres) * 1000 + Number(fraction.padEnd(3, '0'))),
    );
  }

  /** The km at this distance from km 0, on a line whose posts are true. */
  static fromMetres(metres: number): Km {
    return Km.fromMillimetres(Math.round(metres * 1000));
  }

  private static fromMillimetres(total: number): Km {
    // Adding 0 turns -0 into 0.
    return new Km(Math.trunc(total / HECTOMETRE) + 0, (total % HECTOMETRE) + 0);
  }

  static compare(this: void, a: Km, b: Km): number {
    return a.post - b.post || a.millimetres - b.millimetres;
  }

  /** Metres from km 0 for drawing and rough distances. An Überlänge stays short of the next post, so order is kept. */
  get metres(): number {
    return this.post * 100 + Math.max(-99.999, Math.min(99.999, this.millimetres / 1000));
  }

  equals(other: Km): boolean {
    return Km.compare(this, other) === 0;
  }

  isBefore(other: Km): boolean {
    return Km.compare(this, other) < 0;
  }

  /** The one stored spelling: `33,500`, or `13,4 + 100` where that cannot say it. */
  toString(): string {
    const { post, millimetres } = this;
    const posted = `${Math.trunc(Math.abs(post) / 10)},${Math.abs(post) % 10}`;
    if (Math.abs(millimetres) < HECTOMETRE && millimetres % 1000 === 0 && post * millimetres >= 0) {
      const sign = post < 0 || millimetres < 0 ? '-' : '';
      return `${sign}${posted}${String(Math.abs(millimetres) / 1000).padStart(2, '0')}`;
    }
    return `${post < 0 ? '-' : ''}${posted} + ${String(millimetres / 1000).replace('.', ',')}`;
  }

  /** As the La writes it: `12,0` at a post, else in full. */
  toShortString(): string {
    return this.millimetres === 0 ? this.toString().slice(0, -2) : this.toString();
  }

  toJSON(): string {
    return this.toString();
  }
}
