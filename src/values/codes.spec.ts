import fc from 'fast-check';
import { parseDeskCode, parsePlaceCode, parseTrainNumber } from './codes';

describe('a place code', () => {
  it('keeps one blank of a run', () => {
    expect(['AA  G', 'aag', ' fwth '].map(parsePlaceCode)).toEqual(['AA G', 'AAG', 'FWTH']);
  });

  it.each(['', '1AB', 'F-WTH', 'MÜ', 'WILSENROTH'])('is not %j', (input) => {
    expect(() => parsePlaceCode(input)).toThrow(/is not a place code/);
  });

  it('has one spelling whatever the case and the blanks, as a desk code too', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[A-Z]{1,2}( ?[A-Z0-9]){1,3}$/), (code) => {
        const typed = ` ${code.toLowerCase().replaceAll(' ', '  ')}\t`;
        return parsePlaceCode(typed) === code && parseDeskCode(typed) === code;
      }),
    );
  });
});

describe('a train number', () => {
  it('has one spelling', () => {
    fc.assert(fc.property(fc.integer({ min: 1, max: 999_999 }), (n) => parseTrainNumber(`Zug 00${n} `) === String(n)));
  });

  it.each(['', '0', 'RE 5', '1234567', '-4'])('is not %j', (input) => {
    expect(() => parseTrainNumber(input)).toThrow(/is not a train number/);
  });
});
