import fc from 'fast-check';
import { readOn, SAMPLE_FIELDS, weilPlaces } from '../../../test/support/order-samples';
import { allForms, formById } from '../../rulebook/forms/forms';
import { formatPath } from '../../values/fault';
import { readInstructions } from './read-instructions';
import { wordOrder } from './word-order';

const today = formById('ril408-2025');
const stretch = { from: 'FWL', to: 'FRST' };
const signal = { kind: 'Asig', name: 'P 1' };
const faultsOf = (reading) =>
  Object.fromEntries(reading.faults.map(({ path, phrase }) => [formatPath(path), phrase.en]));
const fieldsOf = (form, number, fields) => readOn(form, [number, fields]).value[0].fields;

it('takes what people type and stores one spelling', () => {
  expect(
    fieldsOf(2025, '5', {
      speed: '30 km/h',
      from: 'fwl',
      to: ' FRST',
      fromKm: 'km 28',
      toKm: '32.5',
      reasons: ['30', 30, 1],
    }),
  ).toEqual({ speed: 30, ...stretch, fromKm: '28,000', toKm: '32,500', reasons: [30, 1] });
  expect(fieldsOf(2025, '8', { place: 'FHOI', crossings: '36,1; 36,4' }).crossings).toEqual(['36,100', '36,400']);
  expect(fieldsOf(2025, '1', { signal: 'asig P 1', place: 'FWL' })).toEqual({ signal: { ...signal, place: 'FWL' } });
});

it('keeps a place that no document knows as it was typed', () => {
  expect(fieldsOf(2025, '22', { place: 'Bf Neudorf' })).toEqual({ place: 'Bf Neudorf' });
});

it("drops a page's empty boxes", () => {
  expect(fieldsOf(2025, '1', { signal: { kind: '', name: '' }, km: '28', onSightWaived: 'false', text: ' ' })).toEqual({
    km: '28,000',
  });
});

it('takes 95 for its free text, and knows that Befehl 6 means on sight', () => {
  expect(readOn(2025, ['95', { text: 'Warten.' }], [6, stretch]).value).toEqual([
    { number: '95.95', fields: { text: 'Warten.' } },
    { number: '6', fields: { onSight: true, ...stretch } },
  ]);
});

it('names every fault at once', () => {
  const reading = readOn(
    2025,
    ['5', { sped: 30, from: 'FWL', fromKm: 'acht', toKm: '9' }],
    ['12', {}],
    ['8', { place: 'FHOI' }],
  );
  expect(faultsOf(reading)).toEqual({
    'instructions[0].fields.fromKm': expect.stringContaining('is not a km'),
    'instructions[0].fields.sped': expect.stringContaining('"speed"'),
    'instructions[0].fields.speed': 'This is required.',
    'instructions[0].fields.to': 'This is required with from.',
    'instructions[1].number': expect.stringContaining('In its place it has 5, 6.'),
    'instructions[2].fields.crossings': 'This is required.',
  });
});

it.each([
  ['a signal without its name', 2025, '1', { signal: { kind: 'Asig' } }, 'signal.name'],
  ['a distant signal', 2025, '1', { signal: { kind: 'Vsig', name: 'a' } }, 'signal.kind'],
  ['a signal in two places', 2025, '1', { signal: { ...signal, place: 'FWL' }, place: 'FHOI' }, 'place'],
  ['a stretch and a station at once', 2025, '6', { ...stretch, place: 'FWL' }, 'place'],
  ['a stretch from a place to itself', 2025, '6', { from: 'FWL', to: 'fwl' }, 'to'],
  ['a beginning without an end', 2025, '6', { ...stretch, fromKm: '28' }, 'toKm'],
  ['60 km/h on sight', 2025, '6', { ...stretch, speed: 60 }, 'speed'],
  ['0 km/h', 2025, '5', { ...stretch, speed: 0 }, 'speed'],
  ['a seventh crossing', 2025, '8', { ...stretch, crossings: [1, 2, 3, 4, 5, 6, 7] }, 'crossings'],
  ['a character that cannot be printed', 2025, '95.95', { text: 'Halt 🚂' }, 'text'],
  ['a text that would print as nothing', 2025, '95.95', { text: '\u200b' }, 'text'],
  ['an endless text', 2025, '95.95', { text: 'x'.repeat(4001) }, 'text'],
  ['a field on a Befehl that has none', 2025, '30', { text: 'x' }, 'text'],
  ['neither a speed nor on sight', 2012, '9', { ...stretch, onSight: false }, 'speed'],
])('refuses %s', (_, form, number, fields, field) => {
  expect(Object.keys(faultsOf(readOn(form, [number, fields])))).toEqual([`instructions[0].fields.${field}`]);
});

it('never combines Auftrag x.25 with Befehl 6, in either order', () => {
  const waived = ['1', { signal, onSightWaived: true }];
  expect(readOn(2025, waived).faults).toBeUndefined();
  expect(faultsOf(readOn(2025, ['6', stretch], waived))).toEqual({
    'instructions[1].fields.onSightWaived': 'This must not be combined with Befehl 6.',
  });
});

it('reads what it has stored to the same again', () => {
  for (const [form, samples] of Object.entries(SAMPLE_FIELDS)) {
    const { value } = readOn(form, ...samples);
    expect(readInstructions(formById(`ril408-${form}`), value, weilPlaces).value).toEqual(value);
  }
});

it('answers any JSON with faults or with an order that can be worded', () => {
  const befehle = allForms().flatMap((form) => form.befehle.map((befehl) => ({ form, befehl })));
  const value = fc.oneof(fc.jsonValue({ maxDepth: 2 }), fc.constantFrom('FWL', '28,5', 30, true, signal, [33.5]));
  const request = fc.constantFrom(...befehle).chain(({ form, befehl }) => {
    const names = fc.constantFrom('constructor', ...(befehl.fields ?? []).map(({ name }) => name));
    return fc.dictionary(names, value, { maxKeys: 3 }).map((fields) => [form, [{ number: befehl.number, fields }]]);
  });
  fc.assert(
    fc.property(fc.oneof(request, fc.tuple(fc.constant(today), fc.jsonValue())), ([form, input]) => {
      const { value: read, faults } = readInstructions(form, input, weilPlaces);
      if (faults) expect(faults[0].path[0]).toBe('instructions');
      else expect(wordOrder(form, read, weilPlaces).instructions[0].sentence).toMatch(/\S/);
    }),
    { numRuns: 1000 },
  );
});
