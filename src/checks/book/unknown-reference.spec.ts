import { checking, holding } from '../../../test/support/checks';

const check = checking('unknown-reference');

it.each([
  ['place:FXYZ', (d) => d.books[0].places.push('FXYZ')],
  ['line:9999', (d) => (d.la[0].line = '9999')],
  ['workplace:FXYZ', (d) => (d.books[0].signals[4].workplace = 'FXYZ')],
  ['book:FXYZ', (d) => (d.workplaces[0].book = 'FXYZ')],
  ['signal:13', (d) => d.books[0].crossings[3].coveredBy.push('13')],
  ['signal:FWBG/A', (d) => d.books[0].crossings[3].coveredBy.push('FWBG/A')],
  ['signal:N 9', (d) => (d.books[0].rules[0].about = ['signal:N 9'])],
  ['notice:BM 1', (d) => (d.instructions = [{ book: 'FWTH', number: '01/2026', passesOn: 'BM 1' }])],
])('finds %s', (token, change) => expect(check(change).about).toEqual([holding(token)]));

it("accepts a signal from the neighbour's book, and other spellings", () => {
  const { found } = check((d) => {
    d.books.push({ code: 'FWBG', signals: [{ name: 'P 2', line: '3730', place: 'FWBG' }] });
    d.books[0].crossings[3].coveredBy.push('fwbg/p2');
    d.books[0].rules[0].about = ['signal:N1', 'signal:FWTH/A'];
  });
  expect(found).toEqual([]);
});

it('accepts a book that is not yet in force', () => expect(check(undefined, '2025-12-01').found).toEqual([]));
