import { checking, holding } from '../../../test/support/checks';

const check = checking('update-not-announced');
const update = (fields) =>
  check(undefined, '2026-03-02', {
    updates: [{ book: 'FWTH', edition: 2, validFrom: '2026-03-02', isAnnounced: false, ...fields }],
  });

it('finds an update that took effect in silence', () => expect(update({}).about).toEqual([holding('book:FWTH')]));

it.each([{ isAnnounced: true }, { validFrom: '2026-03-03' }, { book: 'FWBG' }])('accepts %j', (fields) => {
  expect(update(fields)).toMatchObject({ found: [], lacks: [] });
});

it('does not run on files', () => expect(check()).toMatchObject({ found: [], lacks: { length: 1 } }));
