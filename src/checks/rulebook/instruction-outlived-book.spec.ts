import { checking, holding } from '../../../test/support/checks';

const check = checking('instruction-outlived-book');
const instruction = (fields) =>
  check(
    (d) =>
      (d.instructions = [{ book: 'FWTH', number: '09/2025', key: '408.0541 8', validFrom: '2025-12-13', ...fields }]),
  );

it('finds a lasting rule that the new edition did not take over', () => {
  expect(instruction({}).about).toEqual([holding('instruction:09/2025', 'book:FWTH')]);
  expect(instruction({ validFrom: '2026-01-01', since: '2025-01-01' }).found).toHaveLength(1);
});

it.each([{ validFrom: '2025-12-14' }, { validTo: '2027-01-01' }, { key: undefined }])('accepts %j', (fields) => {
  expect(instruction(fields)).toMatchObject({ found: [], lacks: [] });
});
