import { lastEndedPeriod, reviewPeriods, reviewSchedules } from './review-periods';

const dues = (...args) => reviewPeriods(...args).map(({ due }) => due);

it.each([
  ['book', ['2026-04-30', '2026-10-31', '2027-04-30']],
  ['instructions', ['2026-06-30', '2026-12-31']],
  ['la', ['2026-03-31', '2026-06-30', '2026-09-30', '2026-12-31', '2027-03-31']],
])('lists the periods of %s since it took effect, and the next', (subject, expected) => {
  expect(dues(subject, '2025-12-14', '2026-10-01')).toEqual(expected);
});

it('does not count a period that began on the first day', () => {
  expect(dues('book', '2026-04-01', '2026-05-01')).toEqual(['2026-10-31']);
});

it('gives a document that is not yet in force its first period', () => {
  expect(dues('book', '2028-05-01', '2026-05-01')).toEqual(['2028-10-31']);
});

it('lets a period end with its last day', () => {
  expect(lastEndedPeriod('book', '2025-12-14', '2026-04-30')).toBeUndefined();
  expect(lastEndedPeriod('book', '2025-12-14', '2026-05-01')).toMatchObject({ first: '2026-04-01' });
});

it("follows an operator's later schedule from its first day", () => {
  const own = { subject: 'book', basis: 'Eigene Regel', validFrom: '2027-01-01', firstMonths: [12], months: 3 };
  expect(dues('book', '2026-05-01', '2027-06-01', [own, ...reviewSchedules()])).toEqual(['2026-10-31', '2028-02-29']);
});
