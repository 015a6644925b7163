import { readFileSync } from 'node:fs';
import { encode } from 'iconv-lite';
import { csv, LA_SAMPLE, laCells, workbook } from '../../../test/support/tables';
import { parseDay } from '../../values/day';
import { LA, RADIO_GAPS } from './bulletin-tables';

const values = ({ items }) => items.map(({ value }) => value);
const read = (kind, content) => kind.read(Buffer.from(content));
const withDays = (write) =>
  laCells().map((cells) => cells.map((cell) => (/^\d\d\.\d\d\.\d\d$/.test(cell) ? write(parseDay(cell)) : cell)));

describe('the La as it is laid out', () => {
  let sample;
  beforeAll(async () => (sample = await read(LA, readFileSync(LA_SAMPLE))));

  it('gives 14 entries with the line and direction of their headings', () => {
    expect(sample).toMatchObject({ rows: 14, rejected: [], notes: [] });
    expect(
      values(sample)
        .map(({ direction }) => direction)
        .join(''),
    ).toBe('aaaaaaabbbbbbb');
    expect(
      values(sample)
        .slice(0, 3)
        .map(({ kind }) => kind),
    ).toEqual(['other', 'radio-gap', 'speed']);
    expect(sample.items[5]).toEqual({
      row: 10,
      isRepeat: false,
      value: {
        ...{ number: 803, laNumber: '74', direction: 'a', placeNames: 'Bad Aibling', fromKm: '27,700', toKm: '27,700' },
        ...{ length: 30, kind: 'speed', speed: 70, appliesTo: 'nur durchgehendes Hauptgleis' },
        ...{ validFrom: '2015-11-15', note: 'Bauzustand' },
      },
    });
  });

  const text = csv(laCells());
  const asCells = (cell) => (/^\d+$/.test(cell) ? Number(cell) : cell);
  it.each(
    Object.entries({
      'UTF-8': text,
      'UTF-8 with a mark': `\ufeff${text}`,
      'UTF-16 with tabs': encode(`\ufeff${csv(laCells(), { delimiter: '\t' })}`, 'utf-16le'),
      'UTF-16, big end first': encode(text, 'utf-16be'),
      'a DOS code page': encode(text, 'cp850'),
      commas: csv(laCells(), { delimiter: ',' }),
      'bars, all quoted': csv(laCells(), { delimiter: '|', quoted: true }),
      'Mac line ends': text.replaceAll('\n', '\r'),
      'columns reversed': csv(laCells().map((cells) => cells.toReversed())),
      'decimal points': text.replace(/(\d),(\d)/g, '$1.$2'),
      dashes: text.replaceAll(' - ', ' – '),
      'ISO dates': csv(withDays((day) => day)),
      'xlsx with date and number cells': workbook({
        La: withDays((day) => new Date(day)).map((cells) => cells.map(asCells)),
      }),
    }),
  )('gives the same rows saved as %s', async (_, content) => {
    expect((await read(LA, content)).items).toEqual(sample.items);
  });

  const [title, , header, ...body] = laCells();
  it.each(
    Object.entries({
      'title and header on each page': csv([title, header, ...body.slice(0, 4), [], title, header, ...body.slice(4)]),
      'column numbers and a footer': csv([[...'12345678'], header, [...'12345678'], ...body, ['Seite 1 von 1']]),
      'each heading above its header': csv([body[0], header, ...body.slice(1, 9), header, ...body.slice(9)]),
      'second lines in rows of their own': text.replace(/"(27,7 - 27,7)\n(30 m)"(.*)/g, '$1$3\n;;$2;;;;;'),
      'a sheet for each direction': workbook({
        '74 a': [header, ...body.slice(1, 8)],
        '74 b': [header, ...body.slice(9)],
      }),
    }),
  )('gives the same entries with %s', async (_, content) => {
    const reading = await read(LA, content);
    expect([reading.rows, values(reading)]).toEqual([14, values(sample)]);
  });

  it('does not put rows under the heading before one that it cannot read', async () => {
    const { items, rejected } = await read(LA, text.replace('74 b', '74'));
    expect([items.length, rejected.length]).toEqual([7, 7]);
  });
});

describe('one La row', () => {
  const row = (km, what, from = '1.3.26', to = '') =>
    read(LA, `Ortsangabe;Geschwindigkeit;In Kraft ab;Außer Kraft ab\n12 a\n${km};${what};${from};${to}\n`);

  it.each([
    ['-0,3 - -0,1', { fromKm: '-0,300', toKm: '-0,100' }],
    ['13,4 + 100 - 14,0', { fromKm: '13,4 + 100', toKm: '14,000' }],
    ['km 5,1 bis 6,3 (1.200 m)', { fromKm: '5,100', toKm: '6,300', length: 1200 }],
    ['27,7', { fromKm: '27,700', toKm: '27,700' }],
  ])('reads the stretch %s', async (km, expected) => expect(values(await row(km, '30'))).toMatchObject([expected]));

  it.each([
    ['70 km/h Lf 2 links', { kind: 'speed', speed: 70, peculiarity: 'Lf 2 links' }],
    ['kein Zugfunk', { kind: 'radio-gap', peculiarity: 'kein Zugfunk' }],
    ['20 t Radsatzlast', { kind: 'other', speed: undefined }],
  ])('reads %s', async (what, expected) => expect(values(await row('1,0', what))).toMatchObject([expected]));

  it.each(['3O', '70/50', 'max. 70 km/h', '0', '#N/A'])('does not take the speed %s for a remark', async (what) => {
    expect((await row('1,0', what)).rejected).toMatchObject([{ row: 3, column: 'Geschwindigkeit' }]);
  });

  it('keeps hours as text, and the entry in force on its last day', async () => {
    expect(values(await row('1,0', '30', '1.3.26 06:00', '4.3.26 18:00'))).toMatchObject([
      {
        validFrom: '2026-03-01',
        validTo: '2026-03-05',
        appliesTo: 'ab 01.03.2026 06:00 Uhr, bis 04.03.2026 18:00 Uhr',
      },
    ]);
  });

  it('asks which of two days a date with slashes means', async () => {
    const [{ column, cause }] = (await row('1,0', '30', '01/02/2026')).rejected;
    expect([column, cause.en]).toEqual(['In Kraft ab', expect.stringContaining('01.02.2026 or 02.01.2026')]);
  });
});

it('reads radio gaps under headings and a header of two rows, and takes "gültig bis" for the last day', async () => {
  const reading = await read(
    RADIO_GAPS,
    'km;;Gültig;\nvon;bis;von;bis\nStrecke 3730\n16,1;15,2;3.11.25;31.12.25\n2;3;;b.a.w.\n',
  );
  expect(values(reading)).toEqual([
    { line: '3730', fromKm: '15,200', toKm: '16,100', validFrom: '2025-11-03', validTo: '2026-01-01' },
    { line: '3730', fromKm: '2,000', toKm: '3,000' },
  ]);
});

it('names a column that it does not know', async () => {
  const { notes } = await read(RADIO_GAPS, 'Strecke;von km;bis km;Erledigt\n3730;1;2;1.1.26\n');
  expect(notes).toMatchObject([{ en: 'These columns were not read: Erledigt.' }]);
});
