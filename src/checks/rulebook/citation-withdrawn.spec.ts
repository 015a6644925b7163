import { checking, holding } from '../../../test/support/checks';

const check = checking('citation-withdrawn');
const citing = (fields, day) =>
  check((d) => Object.assign(d.books[0], { validFrom: '2005-01-01', rules: [fields] }), day);

it('finds a module in a key or a text from the day it was withdrawn', () => {
  expect(citing({ key: '408.0341 2' }, '2015-12-12').found).toEqual([]);
  expect(citing({ key: '408.0341 2' }, '2015-12-13').about).toEqual([holding('ril:408.0341')]);
  expect(citing({ text: 'Siehe Ril 482.9001 Anhang 1.' }).found).toMatchObject([
    { about: holding('ril:482.9001 Anhang 01'), advice: expect.stringContaining('482.9001A02') },
  ]);
});

it.each(['Ril 482.9001', 'Ril 482.9001A02', '482.9001 Anhang 10', 'Nummer 482.90321'])('accepts %j', (text) => {
  expect(citing({ text }).found).toEqual([]);
});

it('quotes only the words around it', () => {
  const [{ evidence }] = citing({ text: `${'davor '.repeat(99)}482.9033${' danach'.repeat(99)}` }).found;
  expect(evidence[0].quote).toMatch(/^…( davor){5,15} 482.9033( danach){5,25} …$/);
});
