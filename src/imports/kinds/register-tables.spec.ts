import fc from 'fast-check';
import { TALBAHN, workbook, zip } from '../../../test/support/tables';
import { Km } from '../../values/km';
import { integerKm } from './cells';
import { CROSSINGS, LINES, PLACES, RIL100 } from './register-tables';

const read = (kind, content) => kind.read(Buffer.from(content));
const values = async (kind, content) => (await read(kind, content)).items.map(({ value }) => value);
const rejections = async (kind, content) =>
  (await read(kind, content)).rejected.map(({ row, column, cause }) => `${row} ${column}: ${cause.en}`);

it('reads the integer form of any km, on both sides of km 0', () => {
  fc.assert(
    fc.property(fc.nat(999), fc.nat(9999), fc.boolean(), (post, metres, isNegative) => {
      const [sign, offset] = [isNegative ? '-' : '', post * 10_000 + metres];
      const written = Km.parse(`${sign}${(post / 10).toFixed(1)} + ${sign}${metres}`);
      expect(integerKm(String(isNegative ? 99_999_999 - offset : 100_000_000 + offset))).toEqual(written);
    }),
  );
});

it('rejects a km that contradicts its integer form, unless a spreadsheet has rounded that', async () => {
  const table = 'STRECKE_NR;KM_I;KM_L\n9901;100250010;2,5 + 10\n9901;100250010;2,6 + 10\n9901;1,00E+08;2,7 + 0';
  expect(await rejections(CROSSINGS, table)).toEqual([expect.stringMatching(/^3 KM_L: km 2,610 contradicts/)]);
});

it("reads today's headers, with fractions of metres and lost umlauts", async () => {
  const table =
    'Streckennummer;Richtung;km_von_l;km_bis_l;Stra?enart;Technische Sicherung\n9901;1;3,1 + 7,395;3,1 + 9;Weg;Halbschranke';
  expect(await values(CROSSINGS, table)).toEqual([
    { line: '9901', track: '1', km: '3,1 + 7,395', road: 'Weg', protection: 'barriers' },
  ]);
});

it('keeps a code with a blank apart, and each period of validity', async () => {
  const table =
    'Abk;Name;gültig von;gültig bis\nQA  G;Gbf;20081214;20181208\nQA G;Gbf;20181209;\nQAG;Ager;20081214;\nqag;Ager;14.12.2008;';
  const { items } = await read(RIL100, table);
  expect(items.map(({ value, isRepeat }) => [value.code, value.validTo, isRepeat])).toEqual([
    ['QA G', '2018-12-09', false],
    ['QA G', undefined, false],
    ['QAG', undefined, false],
    ['QAG', undefined, true],
  ]);
});

it('takes a line in parts, but no place with two km on one line', async () => {
  expect(await values(LINES, 'Streckennummer;km_von_l;km_bis_l\n9901;0;1\n9901;1;2')).toHaveLength(2);
  expect(await rejections(PLACES, `${TALBAHN.places}\n9901;3,5;Bühl;Hp;QBUE`)).toEqual([
    expect.stringMatching(/^12 km: Row 3 gives the same record/),
  ]);
});

it.each([
  ['a decimal comma between commas', 'Name,Strecke,km\nWeg,9901,2,5\n', /^2 km: The row has 4 cells/],
  ['a file cut off', 'Strecke;km;Name\n9901;1,25;Weg\n9901;2,2', /^3 km: The file ends in the middle/],
  ['a quote that swallows a row', 'Strecke;km;Name\n9901;1;"Weg\n9901;2;Pfad"\n', /^2 Name: .*whole rows/],
  ['a row with another separator', 'Strecke;km;Name\n9901,1.5,Feldweg\n', /^2 Strecke: /],
  [
    'a km that Excel made a date',
    workbook({
      A: [
        ['Strecke', 'km'],
        [9901, new Date('2026-01-12')],
      ],
    }),
    /^2 km: "2026-01-12"/,
  ],
  [
    'an error cell',
    workbook({
      A: [
        ['Strecke', 'km'],
        [9901, '#REF!'],
      ],
    }),
    /^2 km: "#ERROR"/,
  ],
])('names row and column of %s', async (_, content, message) => {
  expect(await rejections(CROSSINGS, content)).toEqual([expect.stringMatching(message)]);
});

it('says what it passed over', async () => {
  const { rows, notes } = await read(
    CROSSINGS,
    workbook({
      Hinweise: [['Stand 2026']],
      BÜ: [
        ['Strecke', 'km'],
        [9901, 0.1 + 0.2],
        ['Summe', 1],
      ],
    }),
  );
  expect([rows, ...notes.map(({ en }) => en)]).toEqual([
    1,
    expect.stringContaining('"Hinweise"'),
    expect.stringContaining('Row 3'),
  ]);
});

it.each([
  ['an empty file', '\n', /empty/],
  ['a header without km', 'Strecke;Name\n9901;Weg', /lacks these columns: km/],
  ['a table of places', TALBAHN.places, /another kind of table/],
  ['two columns of one name', 'Strecke;km;km\n9901;1;2', /Two columns are called "km"/],
  ['a quote that never closes', 'Strecke;km\n9901;"1\n', /never closed/],
  ['an xls file', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /Save it as xlsx or CSV/],
  ['a workbook that declares 201 MB', zip({ 'xl/workbook.xml': '<a/>' }, 201 * 2 ** 20), /limit of 200 MB/],
  ['a workbook that unpacks to more than it declares', zip({ 'xl/workbook.xml': ' '.repeat(99_999) }, 10), /damaged/],
])('refuses %s as a whole', (_, content, message) => expect(read(CROSSINGS, content)).rejects.toThrow(message));
