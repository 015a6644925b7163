import { checking, holding } from '../../../test/support/checks';

const check = checking('empty-rule');
const saying = (text) => check((d) => (d.books[0].rules[0].text = text));

it.each(['', '–', 'entfällt', 'Keine.', 'Bleibt frei', 'Hierzu sind keine örtlichen Regeln erforderlich.'])(
  'finds a rule that says %j',
  (text) => expect(saying(text).about).toEqual([holding('rule:408.0251 5 (2)')]),
);

it.each(['Keine Einfahrt in Gleis 2.', 'Die Meldung entfällt.', 'Gleis 1 bleibt frei.', 'Nicht zulässig.'])(
  'accepts a rule that says %j',
  (text) => expect(saying(text).found).toEqual([]),
);

it('mends by striking the rule', () => expect(saying('entfällt').afterMend()).toEqual([]));
