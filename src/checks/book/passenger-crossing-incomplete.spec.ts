import { checking, holding } from '../../../test/support/checks';

const check = checking('passenger-crossing-incomplete');
const crossing = (fields) => check((d) => (d.books[0].passengerCrossings = [{ place: 'FWTH', ...fields }]));

it('finds a guard whom nobody notifies', () => {
  expect(crossing({ guardedBy: 'driver' }).about).toEqual([holding('place:FWTH')]);
});

it('accepts a guard who is notified, and a crossing that needs none', () => {
  expect(crossing({ guardedBy: 'driver', notifiedBy: 'Fdl über Zugfunk' }).found).toEqual([]);
  expect(crossing({ guardedBy: 'none' }).found).toEqual([]);
});

it('does not guess at the guard', () => expect(crossing({})).toMatchObject({ found: [], lacks: { length: 1 } }));
