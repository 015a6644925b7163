import fc from 'fast-check';
import { stringify } from 'safe-stable-stringify';
import { canonicalJson, settled } from './canonical-json';

const anything = fc.anything({ withDate: true, withNullPrototype: true, stringUnit: 'binary' });
const record = fc.dictionary(fc.oneof(fc.string(), fc.nat().map(String), fc.constant('toJSON')), anything);

it('writes what the reference library writes', () => {
  fc.assert(fc.property(record, (value) => expect(canonicalJson(value)).toBe(stringify(value))));
});

it('writes the same with a part settled', () => {
  fc.assert(
    fc.property(record, anything, (part, beside) => {
      const before = canonicalJson({ part, beside });
      expect(canonicalJson({ beside, part: settled(part) })).toBe(before);
    }),
  );
});
