import { checking, holding } from '../../../test/support/checks';

const check = checking('radio-gap-missing');
const gap = (fromKm, toKm, fields) => check((d) => d.radioCoverage[0].gaps.push({ fromKm, toKm, ...fields }));

it('finds a new gap in the book and in both directions of the La', () => {
  const { found } = gap('24,0', '24,5');
  expect(found.map(({ books }) => books)).toEqual([['FWTH'], ['FWTH'], ['FWTH']]);
  expect(found.filter(({ about }) => about.includes('book:FWTH'))).toMatchObject([
    { about: holding('section:FWTH-FWBG') },
  ]);
});

it('finds and mends one side alone', () => {
  for (const change of [(d) => d.la.pop(), (d) => (d.books[0].radioGaps = [])]) {
    expect(check(change).about).toEqual([holding('line:3730')]);
    expect(check(change).afterMend()).toEqual([]);
  }
});

it('does not ask a book for a gap beyond its stretch', () => {
  expect(gap('40,0', '41,0').found.map(({ books }) => books)).toEqual([[], []]);
});

it('accepts a gap that is closed, not yet open, or touched at its end', () => {
  expect(gap('24,0', '24,5', { validTo: '2026-03-02' }).found).toEqual([]);
  expect(gap('24,0', '24,5', { validFrom: '2026-03-03' }).found).toEqual([]);
  expect(gap('16,1', '16,5').found).toEqual([]);
});
