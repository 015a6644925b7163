import { checking, holding } from '../../../test/support/checks';

const check = checking('signal-outside-section');
const at = (km) => check((d) => (d.books[0].signals[4].km = km));

it('finds a block signal beyond the next station', () => {
  expect(at('28,605').about).toEqual([holding('signal:11', 'section:FWTH-FWBG')]);
});

it('accepts one at the very end of its section', () => expect(at('28,604')).toMatchObject({ found: [], lacks: [] }));

it('does not judge one without km', () => expect(at(undefined)).toMatchObject({ found: [], lacks: { length: 1 } }));
