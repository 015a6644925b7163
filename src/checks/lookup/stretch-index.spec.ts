import fc from 'fast-check';
import { Km } from '../../values/km';
import { Stretch } from '../../values/stretch';
import { StretchIndex } from './stretch-index';

const km = fc.integer({ min: -5, max: 30 }).map((hundreds) => Km.fromMetres(hundreds * 100));
const stretch = fc.tuple(km, km).map(([one, other]) => Stretch.between(one, other));

it('finds what a search from end to end finds', () => {
  fc.assert(
    fc.property(fc.array(fc.record({ stretch })), stretch, (items, wanted) => {
      const expected = items.filter((item) => item.stretch.touches(wanted));
      expect(new Set(new StretchIndex(items).touching(wanted))).toEqual(new Set(expected));
    }),
  );
});
