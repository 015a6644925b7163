import { checking, holding } from '../../../test/support/checks';

const check = checking('duplicate-signal');
const withSignal = (signal) => check((d) => d.books[0].signals.push(signal));

it('finds a name twice in a station, blanks and case aside, and quotes both', () => {
  const { about, found } = withSignal({ name: 'n1', place: 'FWTH' });
  expect(about).toEqual([holding('place:FWTH', 'signal:N 1', 'signal:FWTH/N 1')]);
  expect(found[0].evidence).toHaveLength(2);
});

it('finds a name twice in a section, however the section is given', () => {
  expect(withSignal({ name: '11', km: '27,0' }).about).toEqual([holding('section:FWTH-FWBG', 'signal:11')]);
});

it('accepts one name in two stations or two sections', () => {
  expect(withSignal({ name: 'A', place: 'FWBG' }).found).toEqual([]);
  expect(withSignal({ name: '11', between: ['FNIZ', 'FWTH'] }).found).toEqual([]);
});
