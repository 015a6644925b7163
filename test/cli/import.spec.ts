import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { callBebu } from '../support/call-command';
import { runBebu } from '../support/command';
import { emptyDatabase } from '../support/database';
import { LA_SAMPLE, TALBAHN } from '../support/tables';

const folder = mkdtempSync(join(tmpdir(), 'bebu-import-'));
let database;
beforeAll(async () => (database = await emptyDatabase()));
afterAll(async () => {
  rmSync(folder, { recursive: true });
  await database.drop();
});

const bebuImport = (...args) => callBebu(['import', ...args], { env: { DATABASE_URL: database.url } });

function saved(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

it('lists the records of a La in a dry run, even on an empty store', async () => {
  const { status, stdout } = await runBebu(['import', 'la', LA_SAMPLE, '--dry-run', '--format', 'json'], {
    env: { DATABASE_URL: database.url },
  });
  const { items, ...report } = JSON.parse(stdout);
  expect(report).toMatchObject({ rows: 14, added: 14, changed: 0, unchanged: 0, duplicates: 0, rejected: [] });
  expect([status, items.length]).toEqual([0, 14]);
  expect(items[2]).toMatchObject({ row: 7, number: 800, fromKm: '19,500', speed: 30, validFrom: '2007-12-10' });
});

it('ends with status 2 at a rejected row, and stores the rest only when told to', async () => {
  const file = saved('orte.csv', `${TALBAHN.places}\n9901;viel;Irgendwo;Bf;QIRG`);
  const refused = await bebuImport('places', file, '--format', 'json');
  expect(refused).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('orte.csv: row 12, column "km": "viel"'),
  });
  expect(JSON.parse(refused.stdout).rejected).toEqual([
    { row: 12, column: 'km', cause: expect.stringContaining('not a km') },
  ]);
  expect(await bebuImport('places', file, '--skip-rejected')).toMatchObject({
    status: 0,
    stdout: '11 rows: 10 added, 0 changed, 0 unchanged, 0 duplicates, 1 rejected.\n',
  });
});

it('refuses a table over 50 MB, and one of another kind', async () => {
  const large = saved('gross.csv', '');
  truncateSync(large, 50 * 2 ** 20 + 1);
  expect(await bebuImport('places', large)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('limit of 50 MB'),
  });
  expect(await bebuImport('places', LA_SAMPLE)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no header row'),
  });
});
