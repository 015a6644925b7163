import fc from 'fast-check';
import { Km } from './km';
import { Stretch } from './stretch';

const written = fc.tuple(fc.boolean(), fc.nat(9999), fc.nat(2500)).map(([isNegative, post, metres]) => {
  const sign = isNegative ? '-' : '';
  return `${sign}${Math.trunc(post / 10)},${post % 10} + ${sign}${metres}`;
});
const kms = written.map(Km.parse);

describe('a km', () => {
  it.each([
    ['33,5', '33,500'],
    ['33.500', '33,500'],
    [' km 33,5', '33,500'],
    ['7', '7,000'],
    ['173,1 + 13', '173,113'],
    ['13,4 + 100', '13,4 + 100'],
    ['173,1 + 7,395', '173,1 + 7,395'],
    ['-0,366', '-0,366'],
    [' -0,2 + -18', '-0,218'],
    ['-0,0 + -73', '-0,073'],
    ['-0,0', '0,000'],
  ])('reads %j as %s', (input, stored) => {
    expect(String(Km.parse(input))).toBe(stored);
  });

  it.each(['', 'abc', '1,2,3', '1,25 + 3', '1e3', '33 5', '--1', '12345,6'])('refuses %j', (input) => {
    expect(() => Km.parse(input)).toThrow(/is not a km/);
  });

  it('puts an Überlänge before the next post', () => {
    expect(Km.parse('1,0 + 2230').isBefore(Km.parse('1,1 + 47'))).toBe(true);
    expect(Km.parse('13,4 + 100').equals(Km.parse('13,500'))).toBe(false);
  });

  it('reads its own spellings back', () => {
    fc.assert(fc.property(kms, (km) => [String(km), km.toShortString()].every((text) => Km.parse(text).equals(km))));
  });

  it('keeps its order in metres', () => {
    fc.assert(fc.property(kms, kms, (a, b) => !a.isBefore(b) || a.metres <= b.metres));
  });
});

describe('a stretch', () => {
  it('is the same from either end, and touches what it holds a km of', () => {
    fc.assert(
      fc.property(kms, kms, kms, kms, (a, b, c, d) => {
        const [one, other] = [Stretch.between(a, b), Stretch.between(c, d)];
        expect(one.equals(Stretch.between(b, a))).toBe(true);
        expect(one.touches(other)).toBe(one.contains(c) || one.contains(d) || other.contains(a));
      }),
    );
  });

  it('touches its neighbour without overlapping it', () => {
    const [one, next] = [Stretch.between('1,0', '2,0'), Stretch.between('2,0', '3,0')];
    expect([one.touches(next), one.overlaps(next)]).toEqual([true, false]);
  });
});
