import { checking, holding } from '../../../test/support/checks';

const check = checking('unacknowledged');
const waitingFor = (names, day) =>
  check((d) => (d.instructions = [{ book: 'FWTH', number: '01/2026', validFrom: '2026-03-01' }]), day, {
    unconfirmed: names && new Map([['FWTH/01/2026', names]]),
  });

it('names who has not confirmed', () => {
  expect(waitingFor(['Fdl Spätschicht']).found).toMatchObject([
    { about: holding('instruction:01/2026'), message: expect.stringContaining('Fdl Spätschicht') },
  ]);
});

it('accepts an instruction that all have confirmed, or that is not yet in force', () => {
  expect(waitingFor([])).toMatchObject({ found: [], lacks: [] });
  expect(waitingFor(['Fdl Spätschicht'], '2026-02-28').found).toEqual([]);
});

it('does not run on files', () => expect(waitingFor(undefined)).toMatchObject({ found: [], lacks: { length: 1 } }));
