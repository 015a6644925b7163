import fc from 'fast-check';
import { citationsIn, formatCitation, liesUnder, parseCitation } from './citation';

it.each([
  ['Nach Ril 482.9001 Anhang 01 gilt 482.9021.', ['482.9001 Anhang 01', '482.9021']],
  ['gemäß Anhang 1 der Ril 482.9001', ['482.9001 Anhang 01']],
  ['Ril 482.9001A02, Anlage 1', ['482.9001']],
  ['Ril.408.0341 und Ril408.0541', ['408.0341', '408.0541']],
  ['Telefon 1408.0341, 089.408.0341 oder 408.03411', []],
])('finds the modules in %j', (text, expected) => expect(citationsIn(text).map(formatCitation)).toEqual(expected));

it('reads back what it writes', () => {
  const citation = fc.record(
    { module: fc.stringMatching(/^\d{3}\.\d{4}$/), annex: fc.integer({ min: 1, max: 99 }) },
    { requiredKeys: ['module'] },
  );
  fc.assert(fc.property(citation, (one) => void expect(parseCitation(formatCitation(one))).toEqual(one)));
});

it.each([
  ['408.0251 2 (1)', '408.0251 2', true],
  ['408.0251 21', '408.0251 2', false],
  ['408.0251', '408.0251 2', false],
  ['Modul 408.0244 Abschnitt 4 Absatz 1e)', '408.0244 4 (1) e)', true],
  ['482.9001A02', '482.9001', true],
])('knows whether %s lies under %s', (key, other, expected) => expect(liesUnder(key, other)).toBe(expected));
