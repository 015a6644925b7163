import { checking, holding, restriction } from '../../../test/support/checks';

const check = checking('la-directions-differ');
const back = (fields, tracks = 1) =>
  check((d) => {
    d.lines[0].tracks = tracks;
    d.la.push(restriction(3), restriction(4, { direction: 'b', fromKm: '24,500', toKm: '24,000', ...fields }));
  });

it.each([{ speed: 40 }, { toKm: '24,1' }, { kind: 'other' }])('finds both entries where one has %j', (fields) => {
  expect(back(fields).about).toEqual([holding('la:3'), holding('la:4')]);
});

it('accepts a mirrored entry, double track, and radio gaps of different lengths', () => {
  expect(back({}).found).toEqual([]);
  expect(back({ speed: 40 }, 2).found).toEqual([]);
  expect(check((d) => (d.la[0].toKm = '16,5')).found).toEqual([]);
});
