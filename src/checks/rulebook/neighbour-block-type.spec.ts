import { checking, holding } from '../../../test/support/checks';

const check = checking('neighbour-block-type');
const neighbour = (blockType, validFrom) =>
  check((d) =>
    d.books.push({ code: 'FWBG', validFrom, blockSections: [{ line: '3730', between: ['FWBG', 'FWTH'], blockType }] }),
  );

it('tells both books', () => {
  const { about, found } = neighbour('selbstblock');
  expect(about).toEqual(Array(2).fill(holding('section:FWTH-FWBG', 'book:FWTH', 'book:FWBG')));
  expect(found.flatMap(({ books }) => books).sort()).toEqual(['FWBG', 'FWTH']);
});

it('accepts a neighbour that agrees, gives no type, or is not yet in force', () => {
  expect(neighbour('zentralblock').found).toEqual([]);
  expect(neighbour(undefined).found).toEqual([]);
  expect(neighbour('selbstblock', '2027-01-01').found).toEqual([]);
});
