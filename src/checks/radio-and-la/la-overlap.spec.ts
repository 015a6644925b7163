import { checking, holding, restriction } from '../../../test/support/checks';

const check = checking('la-overlap');
const beside = (fields, appliesTo) =>
  check((d) => d.la.push(restriction(3, { appliesTo }), restriction(4, { speed: 20, ...fields })));

it('finds the pair once', () => {
  expect(beside({ fromKm: '24,4', toKm: '25,0' }).about).toEqual([holding('la:3', 'la:4')]);
  expect(beside({ appliesTo: '4 bis 8 Uhr' }, '22:00 - 05:00').found).toHaveLength(1);
});

it.each([{ fromKm: '24,5', toKm: '25,0' }, { direction: 'b' }, { validTo: '2026-03-02' }, { kind: 'other' }])(
  'accepts %j',
  (fields) => expect(beside(fields).found).toEqual([]),
);

it('accepts one speed by day and another by night', () => {
  expect(beside({ appliesTo: '5.00 bis 22.00 Uhr' }, '22:00 - 05:00').found).toEqual([]);
});
