import { checking, holding } from '../../../test/support/checks';

const check = checking('equipment-assumed');
const assuming = (equipment, about) =>
  check((d) => {
    d.instructions = [{ book: 'FWTH', number: '02/2026', assumes: ['pzb-500'], about }];
    d.plants[0].signals = [{ name: 'N 1', place: 'FWTH', equipment }];
  });

it('finds a signal without the magnet that an instruction relies on', () => {
  expect(assuming(['pzb-2000']).about).toEqual([holding('instruction:02/2026', 'signal:N 1')]);
  expect(assuming([], ['place:FWTH']).found).toHaveLength(1);
});

it('accepts a signal that has it, and one that the instruction is not about', () => {
  expect(assuming(['pzb-2000', 'PZB 500'])).toMatchObject({ found: [], lacks: [] });
  expect(assuming([], ['place:FWBG']).found).toEqual([]);
});

it('does not judge a signal whose equipment is unknown', () => {
  expect(assuming(undefined)).toMatchObject({ found: [], lacks: { length: 1 } });
});

it("holds a route book's rule against the plants of its line", () => {
  const { about } = check((d) => {
    d.routeBooks = [{ line: '3730', rules: [{ key: '408.2331', assumes: ['pzb-500'] }] }];
    d.plants[0].signals = [{ name: 'N 1', place: 'FWTH', equipment: [] }];
  });
  expect(about).toEqual([holding('route-book:3730', 'signal:N 1')]);
});
