import { checking, holding } from '../../../test/support/checks';

const check = checking('retired-term');
const saying = (text, day) =>
  check((d) => Object.assign(d.books[0], { validFrom: '2010-01-01', rules: [{ key: '408.0491', text }] }), day);

it.each([
  'des Zugführers',
  'den Zugbegleitern',
  'die Zugführerin',
  'laut den Örtlichen\nRichtlinien',
  '(ÖRil)',
  'die örtliche Richtlinie',
])('finds %j', (text) => expect(saying(text).about).toEqual([holding('rule:408.0491')]));

it.each([
  'Triebfahrzeugführer',
  'Zugführerschlüssel',
  'Zugführer-Schlüssel',
  'örtliche Regeln',
  'überörtliche Richtlinien',
])('accepts %j', (text) => expect(saying(text).found).toEqual([]));

it('accepts a term until it was retired', () => expect(saying('Zugführer', '2015-12-12').found).toEqual([]));
