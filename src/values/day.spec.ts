import fc from 'fast-check';
import { addDays, dayOf, formatDay, formatTime, instantOf, isInForce, mondayOf, parseDay } from './day';

const days = fc.nat(36_000).map((count) => addDays('1970-01-01', count));

describe('a day', () => {
  it.each(['2016-02-09', '9.2.16', '09.02.2016', '20160209', ' 2016-2-9 '])('is read from %j', (input) => {
    expect(parseDay(input)).toBe('2016-02-09');
  });

  it.each(['', '2015-02-29', '31.4.16', '01/02/2016', '2016-13-01', 'morgen', '0001-01-01'])('is not %j', (input) => {
    expect(() => parseDay(input)).toThrow(/is not a day/);
  });

  it('reads its German spelling back', () => {
    fc.assert(fc.property(days, (day) => parseDay(formatDay(day)) === day));
  });

  it('begins at midnight in Berlin, summer or winter', () => {
    expect(dayOf(new Date('2026-06-30T22:00:00Z'))).toBe('2026-07-01');
    expect(formatTime(new Date('2026-12-31T23:05:00Z'))).toBe('00:05');
    fc.assert(
      fc.property(
        days,
        (day) => dayOf(instantOf(day)) === day && dayOf(new Date(+instantOf(day) - 1)) === addDays(day, -1),
      ),
    );
  });

  it('belongs to the week of the Monday before it', () => {
    expect(['2016-02-08', '2016-02-14'].map(mondayOf)).toEqual(['2016-02-08', '2016-02-08']);
  });

  it('is in force on validFrom and no longer on validTo', () => {
    const period = { validFrom: '2016-02-09', validTo: '2016-02-11' };
    const answers = ['08', '09', '10', '11'].map((date) => isInForce(period, `2016-02-${date}`));
    expect(answers).toEqual([false, true, true, false]);
  });
});
