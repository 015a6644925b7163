import { checking, holding } from '../../../test/support/checks';

const check = checking('plant-differs');
const plant = (fields) => check((d) => Object.assign(d.plants[0], fields));

it.each([
  ['signal:N 2', { signals: [{ name: 'N 2', place: 'FWTH' }] }],
  ['signal:11', { signals: [{ name: '11', between: ['FWBG', 'FWTH'], km: '25,450' }] }],
  ['place:FWTH', { platforms: [{ place: 'FWTH', name: '2' }] }],
  ['place:FWTH', { platforms: [{ place: 'FWTH', name: '1', length: 90 }] }],
  ['crossing:24,000', { crossings: [{ line: '3730', km: '24,0' }] }],
  ['crossing:23,883', { crossings: [{ line: '3730', km: '23.883', protection: 'lights' }] }],
  ['book:FWTH', { interlocking: { kind: 'electronic' } }],
])('finds and mends %s where the plant has %j', (token, fields) => {
  const { about, afterMend } = plant(fields);
  expect(about).toEqual([holding(token)]);
  expect(afterMend()).toEqual([]);
});

it('accepts partial lists, other spellings, and fields that only one side gives', () => {
  const agreeing = plant({
    interlocking: { model: 'SpDrS60' },
    signals: [
      { name: 'n1', km: '21,8', equipment: ['pzb-500'] },
      { name: '12', between: ['FWBG', 'FWTH'] },
    ],
    platforms: [{ place: 'FWTH', name: '1' }],
    crossings: [{ line: '3730', km: '25,643', control: 'train', coveredBy: ['12', '11'] }],
  });
  expect(agreeing).toMatchObject({ found: [], lacks: [] });
});

it('lets the book call a Zbk by its general name', () => {
  const { found } = check((d) => {
    d.plants[0].signals = [structuredClone(d.books[0].signals[4])];
    d.books[0].signals[4].kind = 'Sbk';
  });
  expect(found).toEqual([]);
});
