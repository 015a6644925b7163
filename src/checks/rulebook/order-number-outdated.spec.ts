import { checking, holding } from '../../../test/support/checks';

const check = checking('order-number-outdated');
const saying = (text, form) =>
  check((d) => {
    d.books[0].rules[0].text = text;
    d.workplaces[1].form = form;
  });

it.each([
  ['Befehl 12 erteilen.', /Befehl 5 .* oder Befehl 6/],
  ['mit Befehl Nr. 14.6', /Befehl 3 /],
  ['die Befehle 5, 8 oder 14', /Befehl 95\.95/],
])('finds %j and names the successor', (text, successor) => {
  expect(saying(text).found).toMatchObject([{ about: holding('book:FWTH'), advice: expect.stringMatching(successor) }]);
});

it.each(['Befehl 6.', 'Befehl 95.95', 'Befehl 5, 20 km/h', 'Befehl 6 - Grund Nr. 10', 'den Befehl 10 Minuten vorher'])(
  'accepts %j',
  (text) => expect(saying(text)).toMatchObject({ found: [], lacks: [] }),
);

it('does not judge by a form that is known only in part', () => {
  expect(saying('Befehl 13', 'ril408-2015')).toMatchObject({ found: [], lacks: { length: 1 } });
});
