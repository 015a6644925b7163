import { networkOf, wilsenroth } from '../../test/support/dossiers';
import { describeValue, tableOf } from './describe';
import { attachment, bookShape } from './documents/books';
import { ruling } from './documents/common-fields';
import { placeShape } from './documents/infrastructure';

const network = networkOf(wilsenroth());
const book = network.content('book', 'FWTH');
const { fields } = bookShape;

it.each([
  [fields.validFrom, '2016-02-09', '09.02.2016'],
  [fields.validFrom, undefined, ''],
  [fields.places, ['FWTH', 'FXYZ'], 'Wilsenroth, FXYZ'],
  [fields.platforms, [], 'keine'],
  [fields.interlocking, book.interlocking, 'Bauart: Relaisstellwerk, Bauform: Sp Dr S60'],
  [ruling.about, ['section:FWTH-FWBG', 'crossing:21,566'], 'Wilsenroth – Westerburg, BÜ km 21,566'],
  [ruling.about, ['signal:FWTH/P 1'], 'Signal P 1 (Wilsenroth)'],
  [placeShape.fields.km, { 3730: '21,625' }, 'Strecke 3730 km 21,625'],
  [attachment, { name: 'Lageplan.pdf', sha256: 'a'.repeat(64) }, 'Lageplan.pdf'],
])('puts a value into words (%#)', (shape, value, words) => {
  expect(describeValue(shape, value, network)).toBe(words);
});

it('leaves out the columns that no item fills', () => {
  expect(tableOf(fields.permissions, book.permissions, network)).toMatchObject({
    columns: ['Verfahren', 'Strecke', 'Zwischen', 'Auch im Gegengleis'],
    rows: [
      ['Blockabschnittsprüfung', '3730', 'Wilsenroth – Westerburg', ''],
      ['Benachrichtigen von Arbeitsstellen', '3730', 'Wilsenroth – Westerburg', 'nein'],
    ],
  });
});
