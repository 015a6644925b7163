import { checking, holding, restriction } from '../../../test/support/checks';

const check = checking('la-speed-not-lower');
const entry = (fields) =>
  check((d) => {
    d.lines[0].speeds.push({ fromKm: '28,7', toKm: '30,0', speed: 80 });
    d.la.push(restriction(3, fields));
  });

it("finds a restriction to the line's own speed", () => {
  expect(entry({ speed: 60 }).about).toEqual([holding('la:3')]);
  expect(entry({ speed: 60, fromKm: '28,0', toKm: '28,7' }).found).toHaveLength(1);
});

it('accepts one that is lower, if only on a part of its stretch', () => {
  expect(entry({ speed: 50 }).found).toEqual([]);
  expect(entry({ speed: 60, fromKm: '28,0', toKm: '29,0' }).found).toEqual([]);
});

it("does not judge where the line's speed is unknown", () => {
  expect(entry({ speed: 90, fromKm: '29,0', toKm: '31,0' })).toMatchObject({ found: [], lacks: { length: 1 } });
});
