import { readShape } from '../../dossier/shapes/read-shape';
import { befehlShape } from './befehl-shape';
import { allForms, befehlFor, formById, formOn, hasNumber, identifierOf, successorsOf } from './forms';

const today = formById('ril408-2025');
const numbers = (befehle) => befehle.map(({ number }) => number);

it.each([
  ['2012-06-09', undefined],
  ['2012-06-10', 'ril408-2012'],
  ['2015-12-12', 'ril408-2012'],
  ['2015-12-13', 'ril408-2015'],
  ['2025-12-13', 'ril408-2015'],
  ['2025-12-14', 'ril408-2025'],
])('on %s the form in force is %s', (day, id) => {
  expect(formOn(day)?.id).toBe(id);
});

it('lets a workplace name another form, and guesses none for an unknown name', () => {
  expect(formOn('2026-03-02', 'ril408-2012').id).toBe('ril408-2012');
  expect(formOn('2026-03-02', 'ril408-1999')).toBeUndefined();
});

it("has every Befehl of today's form, on its side", () => {
  const on = (side) => numbers(today.befehle.filter((befehl) => befehl.side === side)).join(' ');
  expect(on('1-9')).toBe('1 2 3 4 5 6 7 8 9');
  expect(on('21-95')).toBe('21 22 23 24 25 26 27 28 29 30 31 32 33 34 95.10 95.20 95.30 95.40 95.50 95.95');
  expect(numbers(today.befehle.filter((befehl) => befehl.delegable))).toEqual(['5', '6', '8', '9', '95.10', '95.95']);
});

it.each([
  ['pass-signal', '2 2 1'],
  ['proceed-after-passing', '2 2 2'],
  ['remain-stopped', '11 14.6 3'],
  ['withdraw', '11 14.35 4'],
  ['speed', '9 12 5'],
  ['on-sight', '9 12 6'],
  ['secure-crossings', '8 8 8'],
  ['free-text', '11 14 95.95'],
])('numbers %s as %s through the editions', (meaning, expected) => {
  expect(numbers(allForms().map((form) => befehlFor(form, meaning))).join(' ')).toBe(expected);
});

it('names the successors of a number that is gone', () => {
  expect(['12', '14.6', '11', '77'].map((number) => numbers(successorsOf(today, number)))).toEqual([
    ['5', '6'],
    ['3'],
    ['3', '4', '95.95'],
    [],
  ]);
});

it('knows Aufträge as numbers that a text may cite', () => {
  expect(['95', '7.20', '1.25', '12', '14.6'].filter((number) => hasNumber(today, number))).toEqual([
    '95',
    '7.20',
    '1.25',
  ]);
});

it("adds the train to the code on today's form only", () => {
  expect(allForms().map((form) => identifierOf(form, 'FWTH-123', '47113'))).toEqual([
    'FWTH-123',
    'FWTH-123',
    'FWTH-123-47113',
  ]);
});

it.each([
  ['a broken template', { clauses: [{ wording: '{{#option km}}EOA' }] }, 'no Handlebars template'],
  ['a field that it lacks', { clauses: [{ wording: 'x', when: ['sped'] }] }, 'no field "sped"'],
  ['leave to delegate an order to proceed', { delegable: true }, 'never delegated'],
])('refuses a Befehl with %s', (_, change, cause) => {
  expect(readShape(befehlShape, { ...today.befehle[0], ...change }).faults[0].phrase.en).toContain(cause);
});
