import { checking, holding } from '../../../test/support/checks';

const check = checking('radio-gap-stale');
const closed = (d) => (d.radioCoverage[0].gaps[0].validTo = '2026-02-01');

it('finds the gap in the book and in both directions of the La from the day it is closed', () => {
  expect(check(closed, '2026-01-31').found).toEqual([]);
  const { about, found } = check(closed, '2026-02-01');
  expect(about).toEqual([holding('book:FWTH', 'section:FNIZ-FWTH'), holding('la:1'), holding('la:2')]);
  expect(found.map(({ books }) => books)).toEqual([['FWTH'], ['FWTH'], ['FWTH']]);
});

it('mends the book by striking the gap, and the La by ending the entry', () => {
  expect(check(closed).afterMend()).toHaveLength(2);
  expect(check((d) => Object.assign(d.la[0], { fromKm: '17,0', toKm: '17,5' })).afterMend()).toEqual([]);
});

it('accepts a gap that only shares an end with the register', () => {
  expect(check((d) => Object.assign(d.la[0], { fromKm: '16,1', toKm: '17,0' })).found).toEqual([]);
});

it('lets a station reach to its entry signals, and no farther', () => {
  const inStation = (toKm) =>
    check((d) => {
      d.books[0].radioGaps.push({ line: '3730', place: 'FWTH' });
      d.radioCoverage[0].gaps.push({ fromKm: '20,7', toKm });
    }).about;
  expect(inStation('21,100')).toEqual([]);
  expect(inStation('21,099')).toEqual([holding('place:FWTH')]);
});

it('does not judge a line without a register', () => {
  const { found, lacks } = check((d) => delete d.radioCoverage);
  expect(found).toEqual([]);
  expect(lacks).toHaveLength(3);
});
