import { checking, holding } from '../../../test/support/checks';

const check = checking('crossing-uncovered');
const signal = (index, fields) => check((d) => Object.assign(d.books[0].signals[index], fields));

it('finds a signal behind the crossing, in either direction', () => {
  expect(signal(4, { km: '25,700' }).about).toEqual([holding('crossing:25,643', 'signal:11')]);
  expect(signal(2, { km: '21,565' }).about).toEqual([holding('crossing:21,566', 'signal:FWTH/P 1')]);
});

it('accepts a signal one metre before it', () => expect(signal(4, { km: '25,642' }).found).toEqual([]));

it.each([{ km: undefined }, { direction: undefined }, { line: '3731', km: '30,0' }])('does not judge %j', (fields) => {
  expect(signal(0, fields)).toMatchObject({ found: [], lacks: { length: 1 } });
});
