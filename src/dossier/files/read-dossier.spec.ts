import { readFileSync } from 'node:fs';
import { encode } from 'iconv-lite';
import { BAD_AIBLING, dossierOf, WEIL, WILSENROTH, wilsenroth } from '../../../test/support/dossiers';
import { readDossier } from './read-dossier';
import { dossierData, writeDossier } from './write-dossier';

const read = (text, name = 'a.yaml') => readDossier([{ name, bytes: Buffer.from(text) }]);

function faultsOf(action) {
  try {
    action();
  } catch (error) {
    return error.message.split('\n');
  }
  return [];
}

describe('a dossier file', () => {
  it.each([WILSENROTH, BAD_AIBLING, WEIL])('is written so that it reads the same again: %s', (file) => {
    const dossier = read(readFileSync(file));
    expect(dossierData(read(writeDossier(dossier)))).toEqual(dossierData(dossier));
  });

  it('gets every fault at once, each with file, line and cause', () => {
    const text = [
      'format: bebu/1',
      'plases: []',
      'books:',
      '  - code: FWTH',
      '    validFrom: 2025-02-30',
      '    blockSections:',
      '      - line: "3730"',
      '        between: [FNIZ]',
      '        blocktyp: zentralblock',
      '    signals:',
      '      - { km: "21,1,0" }',
      '    code: FWBG',
    ].join('\n');
    expect(faultsOf(() => read(text))).toEqual([
      'a.yaml:2: plases: Unknown key "plases". The nearest known key is "places".',
      expect.stringMatching(/^a.yaml:5: books\[0\].validFrom: "2025-02-30" is not a day/),
      'a.yaml:8: books[0].blockSections[0].between: Expected exactly two places.',
      expect.stringMatching(/^a.yaml:9: .*blocktyp: Unknown key .* "blockType"/),
      'a.yaml:11: books[0].signals[0].name: This is required.',
      expect.stringMatching(/^a.yaml:11: books\[0\].signals\[0\].km: "21,1,0" is not a km/),
      'a.yaml:12: The key "code" is given twice, first on line 4.',
    ]);
  });

  it.each([
    ['', /a.yaml:1: The file is empty/],
    ['- 1', /not a dossier/],
    ['format: bebu/2', /a.yaml:1: format: .* not "bebu\/2"/],
    ['```yaml\nformat: bebu/1\n```', /a.yaml:1: .*Markdown fence/],
    ['# Kopf\nformat:\u00a0bebu/1\n\nlines:\n  - number: 1', /a.yaml:2: .*non-breaking space/],
    ['lines: []', /format: This is required/],
    ['format: bebu/1\nlines: [\n  { number: 1 ', /a.yaml:\d: Not valid YAML/],
    ['format: bebu/1\n__proto__: { a: 1 }', /a.yaml:2: This is not a usable key/],
    ['format: bebu/1\nplaces: [{ code: AB, name: "a\\0b" }]', /unprintable character U\+0000/],
    ['format: bebu/1\nplaces: [{ code: AB, name: Ort, Nord }]', /Unknown key "Nord"/],
    ['format: bebu/1\nplaces: [{ code: AB }, { code: ab }]', /place AB is defined twice/],
    ['format: bebu/1\nplaces: [{ code: AB, validFrom: 1.2.16, validTo: 1.2.16 }]', /never be in force/],
    [
      'format: bebu/1\nplants: [{ book: AB, passengerCrossings: [{ place: AB, guardedBy: train-crev }] }]',
      /"train-crew"/,
    ],
    ['format: bebu/1\nla: [{ number: 1, line: 1, direction: a, place: AB, kind: speed }]', /needs its speed/],
    [`format: bebu/1\nlines: ${'['.repeat(200)}`, /Not valid YAML/],
  ])('is refused when it reads %j', (text, cause) => {
    expect(faultsOf(() => read(text)).join('\n')).toMatch(cause);
  });

  it('reads km, days, line numbers and module numbers written without quotes', () => {
    const [book] = read(`format: bebu/1
books:
  - code: fwth
    validFrom: 9.2.16
    crossings:
      - { line: 3730, km: 33,5, coveredBy: [11,12] }
      - { line: 3730, km: 33.500 }
      - { line: 3730, km: 173,1 + 7,395 }
    rules: [{ key: 408.0490, about: [crossing:33,5, place:fwth] }]`).documents;
    expect(book.content).toEqual({
      code: 'FWTH',
      validFrom: '2016-02-09',
      crossings: [
        { line: '3730', km: '33,500', coveredBy: ['11', '12'] },
        { line: '3730', km: '33,500' },
        { line: '3730', km: '173,1 + 7,395' },
      ],
      rules: [{ key: '408.0490', about: ['crossing:33,500', 'place:FWTH'] }],
    });
  });

  it.each([
    ['utf8', true],
    ['utf-16le', true],
    ['utf-16be', true],
    ['utf-16le', false],
    ['windows-1252', false],
    ['cp850', false],
  ])('reads the same saved as %s with Windows line ends (byte-order mark: %s)', (encoding, addBOM) => {
    const text = readFileSync(BAD_AIBLING, 'utf8').replaceAll('–', '-');
    const saved = encode(text.replaceAll('\n', '\r\n'), encoding, { addBOM });
    expect(dossierData(read(saved))).toEqual(dossierData(read(text)));
  });

  it('names the line where a UTF-8 file holds a byte of another encoding', () => {
    const bytes = Buffer.concat([Buffer.from('format: bebu/1\n# Mühle\n# M'), Buffer.from([0xfc])]);
    expect(faultsOf(() => read(bytes))).toEqual([expect.stringMatching(/^a.yaml:3: The file is UTF-8, but/)]);
  });

  it('follows aliases and merge keys, but not without bound', () => {
    const { documents } = read('format: bebu/1\nplaces: [&a { code: AB, kind: Bf }, { <<: *a, code: AC }]');
    expect(documents[1].content).toEqual({ code: 'AC', kind: 'Bf' });
    const levels = Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]`);
    expect(faultsOf(() => read(['a0: &a0 [x]', ...levels].join('\n')))).toEqual([
      expect.stringMatching(/aliases expand/),
    ]);
  });

  it('may repeat a document of another file, but not contradict it', () => {
    expect(dossierOf(wilsenroth(), wilsenroth()).documents).toHaveLength(dossierOf(wilsenroth()).documents.length);
    const renamed = wilsenroth((data) => (data.places[0].name = 'Anders'));
    expect(faultsOf(() => dossierOf(wilsenroth(), renamed))).toEqual([expect.stringMatching(/FNIZ is defined twice/)]);
  });
});
