import { checking, holding, restriction } from '../../../test/support/checks';

const check = checking('la-outside-line');
const entry = (fromKm, toKm) => check((d) => d.la.push(restriction(3, { fromKm, toKm })));

it('finds an entry past either end', () => {
  expect(entry('65,0', '65,395').about).toEqual([holding('la:3', 'line:3730')]);
  expect(entry('0,1', '-0,2').found).toHaveLength(1);
});

it('accepts one from end to end', () => expect(entry('65,394', '-0,123').found).toEqual([]));

it('accepts an entry for the terminus', () => {
  const { found } = check((d) => {
    d.lines[0].toKm = '28,604';
    d.la.push(restriction(3, { place: 'FWBG', fromKm: undefined, toKm: undefined }));
  });
  expect(found).toEqual([]);
});
