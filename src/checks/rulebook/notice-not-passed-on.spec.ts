import { checking, holding } from '../../../test/support/checks';

const check = checking('notice-not-passed-on');
const on = (day) =>
  check((d) => {
    d.notices = [{ id: 'BM 7', validFrom: '2026-02-01', validTo: '2026-06-01', books: ['FWTH'] }];
    d.instructions = [
      { book: 'FWTH', number: '01/2026', passesOn: 'BM 7', validFrom: '2026-03-01', validTo: '2026-04-01' },
    ];
  }, day);

it.each(['2026-02-01', '2026-04-01'])('finds and mends the notice on %s, when no instruction is in force', (day) => {
  expect(on(day).about).toEqual([holding('notice:BM 7', 'book:FWTH')]);
  expect(on(day).afterMend()).toEqual([]);
});

it.each(['2026-01-31', '2026-03-01', '2026-06-01'])('finds nothing on %s', (day) => expect(on(day).found).toEqual([]));
