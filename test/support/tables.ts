import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { decode } from 'iconv-lite';
import { shippedPath } from '../../src/shipped/paths';

export const LA_SAMPLE = shippedPath('test/fixtures/la-sued-2016-05.csv');

/** The sample La's cells, fresh each time. */
export const laCells = () => parse(decode(readFileSync(LA_SAMPLE), 'windows-1252'), { delimiter: ';' });

export const csv = (rows, options = {}) => stringify(rows, { delimiter: ';', quoted_match: /\n/, ...options });

const OPEN_DATA = resolve(process.env.BEBU_OPEN_DATA ?? shippedPath('../shared/open-data'));

export const openData = (name) => join(OPEN_DATA, name);

/** `describe`, or where DB's open data is not at hand a skip that says so. */
export function describeWithOpenData(name, tests) {
  if (existsSync(OPEN_DATA)) return describe(name, tests);
  process.stderr.write(`Skipped "${name}": ${OPEN_DATA} does not exist. Set BEBU_OPEN_DATA to DB's open data.\n`);
  return describe.skip(name, tests);
}

const fields = (...sized) =>
  Buffer.concat(
    sized.map(([size, value]) => {
      const bytes = Buffer.alloc(size);
      bytes.writeUIntLE(value, 0, size);
      return bytes;
    }),
  );

/** `declared` overrides the unpacked size that the archive states for each part. */
export function zip(parts, declared = undefined) {
  const [local, central] = [[], []];
  for (const [path, content] of Object.entries(parts)) {
    const [name, bytes] = [Buffer.from(path), Buffer.from(content)];
    const packed = deflateRawSync(bytes, { level: 1 });
    const sizes = fields(
      [4, crc32(bytes)],
      [4, packed.length],
      [4, declared ?? bytes.length],
      [2, name.length],
      [2, 0],
    );
    const head = Buffer.concat([fields([2, 20], [2, 0], [2, 8], [4, 0x210000]), sizes]);
    const offset = Buffer.concat(local).length;
    local.push(fields([4, 0x04034b50]), head, name, packed);
    central.push(fields([4, 0x02014b50], [2, 20]), head, fields([6, 0], [4, 0], [4, offset]), name);
  }
  const [body, index, count] = [Buffer.concat(local), Buffer.concat(central), Object.keys(parts).length];
  const end = fields([4, 0x06054b50], [4, 0], [2, count], [2, count], [4, index.length], [4, body.length], [2, 0]);
  return Buffer.concat([body, index, end]);
}

function cellXml(value, ref) {
  if (value instanceof Date) return `<c r="${ref}" s="1"><v>${value.getTime() / 86_400_000 + 25_569}</v></c>`;
  if (typeof value === 'number') return `<c r="${ref}"><v>${value}</v></c>`;
  if (value.startsWith('#')) return `<c r="${ref}" t="e"><v>${value}</v></c>`;
  return value === '' ? '' : `<c r="${ref}" t="inlineStr"><is><t>${value}</t></is></c>`;
}

/** An xlsx file from rows by sheet. Numbers and dates become such cells, and `#N/A` an error cell. */
export function workbook(sheets) {
  const office = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships';
  const each = (write) => Object.keys(sheets).map(write).join('');
  const rowXml = (cells, row) =>
    `<row r="${row + 1}">${cells.map((cell, column) => cellXml(cell, `${String.fromCharCode(65 + column)}${row + 1}`)).join('')}</row>`;
  return zip({
    'xl/workbook.xml': `<workbook xmlns:r="${office}"><sheets>${each((name, n) => `<sheet name="${name}" sheetId="${n + 1}" r:id="s${n}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships><Relationship Id="st" Type="${office}/styles" Target="styles.xml"/>${each((_, n) => `<Relationship Id="s${n}" Type="${office}/worksheet" Target="worksheets/sheet${n}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="14"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, n) => [
        `xl/worksheets/sheet${n}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  });
}

/** A made-up line with a junction, for the register. */
export const TALBAHN = {
  places: [
    'Strecke;km;Name;Art;Kürzel',
    '9901;-0,2 + -18;Altstädt;Bf;QALT',
    '9901;3,4;Bühl;Hp;QBUE',
    '9901;7,0 + 120;Kreuzdorf;Bf;QK  D',
    '9901;9,5;Landesgrenze;LGr;QLGR',
    '9901;10,2;Mühlweiler Nord;Hp;QMWN',
    '9901;12,8;Mühlweiler Süd;Bf;QMWS',
    '9901;15,0;Ödfeld;Bf a.B.;QOED',
    '9901;19,9;Zell;Bf;QZEL',
    '9902;0,0;Kreuzdorf;Bf;QK  D',
    '9902;4,1;Steinbruch;Bf;QSTB',
  ].join('\n'),
  lines: 'Strecke;Name;von km;bis km\n9901;Altstädt - Zell;-0,5;20,3\n9902;Kreuzdorf - Steinbruch;-0,1;4,4',
  crossings: [
    'Strecke;km;Bezeichnung;Technische Sicherung;Straßenart',
    '9901;2,150;Dorfstraße;;Fußweg',
    '9901;2,150;Dorfstraße;Schrankenabschluss;Straße',
    '9901;11,4;Feldweg;Nicht technisch gesichert;Straße',
    '9901;17,3;Zeller Weg;Lichtzeichen / Blinklicht;Straße',
  ].join('\n'),
};
