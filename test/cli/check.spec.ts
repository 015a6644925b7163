import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runBebu } from '../support/command';
import { BAD_AIBLING, WILSENROTH, wilsenroth } from '../support/dossiers';

const folder = mkdtempSync(join(tmpdir(), 'bebu-check-'));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

// A database that is asked for would not be there.
const check = (args, env = {}) => runBebu(['check', ...args], { env: { DATABASE_URL: 'not a database', ...env } });

it('reports Zbk 313 and 314 under Selbstblock with file and line, and exits 1', async () => {
  const { status, stdout } = await check([BAD_AIBLING, '--at', '9.2.16']);
  const line =
    readFileSync(BAD_AIBLING, 'utf8')
      .split('\n')
      .findIndex((text) => text.includes('name: "313"')) + 1;
  expect(status).toBe(1);
  expect(stdout).toMatch(/^Betriebsstellenbuch Bad Aibling .*\(MBAI\)$/m);
  expect(stdout).toMatch(
    new RegExp(`2016.yaml:${line}: error: Zbk 313 .*\\[block-signal-kind\\]\n.*Zbk 313.*\n.*Selbstblock`),
  );
  expect(stdout).toMatch(/Zbk 314 .*\[block-signal-kind\][^]*^Not checked$[^]*^\d+ errors, \d+ warnings/m);
});

it('finds nothing in Wilsenroth, says what it could not check, and exits 0', async () => {
  const { status, stdout } = await check([WILSENROTH, '--at', '2026-03-02', '--format', 'json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    at: '2026-03-02',
    findings: [],
    notChecked: expect.arrayContaining([expect.objectContaining({ check: 'annex-block-type', about: ['book:FWTH'] })]),
  });
});

it('reads several files as one dossier, and exits 0 on warnings alone', async () => {
  const { books, ...rest } = wilsenroth((d) => (d.books[0].rules[0].text = 'entfällt'));
  const files = [
    file('rest.json', JSON.stringify(rest)),
    file('book.json', JSON.stringify({ format: 'bebu/1', books })),
  ];
  const { status, stdout } = await check([...files, '--at', '2026-03-02', '--format', 'json']);
  expect(status).toBe(0);
  expect(JSON.parse(stdout).findings).toMatchObject([{ check: 'empty-rule', evidence: [{ file: files[1] }] }]);
});

it("follows an operator's own tables from their first day", async () => {
  file('own/withdrawn/a.yaml', 'terms: [{ term: Durchrutschweg, from: 2026-03-01 }]');
  file(
    'own/topics/a.yaml',
    'topics: [{ topic: snow, title: Winter, required: [{ each: book, validFrom: 2026-03-01, because: Schnee. }] }]',
  );
  const on = async (day) => {
    const { stdout } = await check([WILSENROTH, '--at', day, '--format', 'json'], {
      BEBU_RULEBOOK_DIR: join(folder, 'own'),
    });
    return JSON.parse(stdout).findings.map((finding) => finding.check);
  };
  expect(await on('2026-02-28')).toEqual([]);
  expect(await on('2026-03-01')).toEqual(['rule-required', 'retired-term']);
});

it("names the line of a fault in a dossier or in an operator's table, and exits 2", async () => {
  const table = file('faulty/topics/a.yaml', 'topics:\n  - { topic: snow, titel: Winter }');
  const dossier = file('faulty.yaml', 'format: bebu/1\nboks: []');
  expect(await check([dossier])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(`${dossier}:2`),
  });
  expect(await check([WILSENROTH], { BEBU_RULEBOOK_DIR: join(folder, 'faulty') })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${table}:2`),
  });
});
