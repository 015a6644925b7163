import fc from 'fast-check';
import { wilsenroth } from '../../../test/support/dossiers';
import { shapeOf } from '../document';
import { merge } from './merge';

const book = (...edits) => wilsenroth(({ books }) => edits.forEach((edit) => edit(books[0]))).books[0];
const merged = (mine, theirs) => merge(shapeOf('book'), { base: book(), mine: book(...mine), theirs: book(...theirs) });
const signal = (content, name) => content.signals.find((one) => one.name === name);

const INDEPENDENT_EDITS = [
  (content) => (content.title = 'Neu'),
  (content) => content.places.shift(),
  (content) => content.places.push('FNEU'),
  (content) => (content.interlocking.model = 'Dr S2'),
  (content) => (signal(content, 'A').km = '21,050'),
  (content) => delete signal(content, 'A').substitute,
  (content) => (signal(content, 'F').name = 'F 1'),
  (content) => (content.signals = content.signals.filter(({ name }) => name !== '12')),
  (content) => content.signals.push({ name: 'N 2', place: 'FWTH' }),
  (content) => (content.blockSections[0].model = 'Siemens'),
  (content) => (content.keptAt = ['Stellwerk']),
];

it('keeps the work of both sides, however independent edits are shared out', () => {
  const sides = fc.array(fc.constantFrom('mine', 'theirs', 'both', 'neither'), { minLength: 11, maxLength: 11 });
  fc.assert(
    fc.property(sides, (side) => {
      const by = (...who) => INDEPENDENT_EDITS.filter((_, index) => who.includes(side[index]));
      expect(merged(by('mine', 'both'), by('theirs', 'both'))).toEqual({
        value: book(...by('mine', 'theirs', 'both')),
        clashes: [],
      });
    }),
  );
});

it('names a field that both sides changed, and keeps mine there', () => {
  const { value, clashes } = merged(
    [(mine) => (signal(mine, 'F').km = '22,300')],
    [(theirs) => (signal(theirs, 'F').km = '22,400')],
  );
  expect([signal(value, 'F').km, clashes]).toEqual(['22,300', [['signals', 3, 'km']]]);
});

it('names an item that one side changed and the other removed', () => {
  const [change, remove] = [(content) => (content.platforms[0].length = 90), (content) => content.platforms.pop()];
  expect(merged([change], [remove])).toMatchObject({
    value: { platforms: [{ length: 90 }] },
    clashes: [['platforms', 0]],
  });
  expect(merged([remove], [change])).toMatchObject({ value: { platforms: [] }, clashes: [['platforms']] });
});
