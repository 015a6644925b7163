import { checking, holding } from '../../../test/support/checks';

const check = checking('review-overdue');
const due = (subject, day, reviews, change) =>
  check((d) => {
    d.reviews = reviews.map((on) => ({ subject, key: subject === 'la' ? '3730' : 'FWTH', on }));
    change?.(d);
  }, day).about.filter((tokens) => tokens.includes(`review:${subject}`));

it("finds April's review missing from the first of May", () => {
  expect(due('book', '2026-04-30', [])).toEqual([]);
  expect(due('book', '2026-05-01', ['2026-03-31'])).toEqual([holding('book:FWTH')]);
});

it('accepts a late review from the day it was done', () => {
  expect(due('book', '2026-05-19', ['2026-05-20'])).toHaveLength(1);
  expect(due('book', '2026-05-20', ['2026-05-20'])).toEqual([]);
  expect(due('book', '2026-11-01', ['2026-05-20'])).toHaveLength(1);
});

it('asks for a review of instructions only while one is in force, from the oldest', () => {
  const since =
    (...days) =>
    (d) =>
      (d.instructions = days.map((validFrom, n) => ({ book: 'FWTH', number: `${n}/2026`, validFrom })));
  expect(due('instructions', '2026-07-01', [])).toEqual([]);
  expect(due('instructions', '2026-07-01', [], since('2026-06-02'))).toEqual([]);
  expect(due('instructions', '2026-07-01', [], since('2026-06-02', '2026-05-31'))).toHaveLength(1);
});

it('asks each quarter for La entries without an end', () => {
  expect(due('la', '2026-04-01', [])).toEqual([holding('line:3730')]);
  expect(due('la', '2026-04-01', ['2026-01-01'])).toEqual([]);
  expect(due('la', '2026-04-01', [], (d) => d.la.forEach((entry) => (entry.validTo = '2027-01-01')))).toEqual([]);
});

it('does not run on files that say nothing of reviews', () => {
  expect(check(undefined, '2027-01-01')).toMatchObject({ found: [], lacks: { length: 2 } });
});
