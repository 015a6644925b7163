import fc from 'fast-check';
import { nearestInstant, parseInstant } from '../instants';
import { inDueOrder, pressing } from './register';
import { registerView } from './register-view';

const at = (time) => new Date(`2017-03-17T${time}+01:00`);
const dueAt = (...times) => times.map((time) => ({ due: at(time) }));

it('keeps the barriers closed for a train two minutes behind, and not for one a second later', () => {
  const listed = inDueOrder(dueAt('08:52:01', '08:50:00', '08:48:00'), 2);
  expect(listed.map(({ keepClosed }) => keepClosed)).toEqual([true, false, false]);
});

it('lists the same whatever the order of the calls', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(30)), (minutes) => {
      const trains = minutes.map((minute) => ({ due: new Date(minute * 60_000) }));
      expect(inDueOrder(trains.toReversed(), 2)).toEqual(inDueOrder(trains, 2));
    }),
  );
});

it('still presses for the second train when the first has passed early, and for one that is overdue', () => {
  const [first, second, later] = dueAt('08:48', '08:49', '09:10');
  expect(pressing([second, later], undefined, at('08:45'), 2)).toEqual([]);
  expect(pressing([second, later], first, at('08:45'), 2)).toEqual([second]);
  expect(pressing([second, later], first, at('09:00'), 2)).toEqual([second]);
});

it.each([
  ['00:05', '2026-03-02T23:58+01:00', '2026-03-03T00:05+01:00'],
  ['23:58', '2026-03-03T00:01+01:00', '2026-03-02T23:58+01:00'],
  ['02:30', '2026-10-25T02:25+02:00', '2026-10-25T02:30+02:00'],
  ['02:30', '2026-10-25T02:25+01:00', '2026-10-25T02:30+01:00'],
])('reads %s, typed at %s, as %s', (time, now, expected) => {
  expect(nearestInstant(time, new Date(now))).toEqual(new Date(expected));
});

it('reads an instant without an offset as Berlin time, and refuses one that no calendar has', () => {
  expect(['2017-03-17T08:47', '2017-03-17T07:47:00.000Z'].map(parseInstant)).toEqual([at('08:47'), at('08:47')]);
  for (const text of ['08:47', '2017-02-30T08:47Z', '2017-03-17'])
    expect(() => parseInstant(text)).toThrow('is not an instant');
});

it("has the keeper's page fetched again at the moment when a train becomes pressing", () => {
  const lasts = (...times) =>
    registerView({ post: { keepClosedMinutes: 2 }, now: at('08:45:10'), trains: dueAt(...times), pressing: [] }, '')
      .lasts;
  expect(lasts('08:46:00', '08:47:30')).toBe(20_000);
  expect(lasts('08:46:00', '08:55:00')).toBe(50_000);
});
