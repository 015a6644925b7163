import { checking, holding } from '../../../test/support/checks';

const check = checking('route-book-differs');
const guards = (guardedBy, told) =>
  check((d) => {
    d.books[0].passengerCrossings = [{ place: 'FWTH', guardedBy }];
    if (told)
      d.routeBooks = [{ line: '3730', passengerCrossings: told.map((one) => ({ place: 'FWTH', guardedBy: one })) }];
  });

it.each([[['conductor']], [[]]])('finds and mends a route book that tells the train crew %j', (told) => {
  const { about, afterMend } = guards('train-crew', told);
  expect(about).toEqual([holding('place:FWTH', 'route-book:3730', 'book:FWTH')]);
  expect(afterMend()).toEqual([]);
});

it('accepts the same guard, and silence where local staff guard', () => {
  expect(guards('train-crew', ['train-crew']).found).toEqual([]);
  expect(guards('local-staff', []).found).toEqual([]);
});

it('does not judge without a route book', () => {
  expect(guards('train-crew')).toMatchObject({ found: [], lacks: { length: 1 } });
});
