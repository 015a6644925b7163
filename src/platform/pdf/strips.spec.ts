import fc from 'fast-check';
import { paginate } from './strips';

const line = (name, more = {}) => ({ name, height: 10, ...more });
const names = (strips, height) => paginate(strips, height).map((page) => page.map(({ strip }) => strip.name).join(''));

it('takes a heading along to the page of its text', () => {
  expect(names([line('a'), line('b'), line('H', { keepsWithNext: true }), line('c')], 30)).toEqual(['ab', 'Hc']);
});

it('repeats a table head on each page that the table goes on to', () => {
  const head = [line('H', { keepsWithNext: true })];
  expect(names([...head, ...[...'abcde'].map((name) => line(name, { head }))], 30)).toEqual(['Hab', 'Hcd', 'He']);
});

it('places every strip once, in order and within the page', () => {
  const strip = fc.record({
    height: fc.integer({ min: 1, max: 30 }),
    gapAbove: fc.nat(10),
    keepsWithNext: fc.boolean(),
    startsPage: fc.nat(9).map((roll) => roll === 0),
  });
  fc.assert(
    fc.property(fc.array(strip, { maxLength: 60, size: 'max' }), (strips) => {
      const pages = paginate(strips, 100);
      expect(pages.flat().map((placed) => placed.strip)).toEqual(strips);
      expect(pages.every((page) => page.at(-1).top + page.at(-1).strip.height <= 100)).toBe(true);
    }),
  );
});
