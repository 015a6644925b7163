import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { load } from 'js-yaml';
import { startBebu } from '../support/bebu';
import { callBebu } from '../support/call-command';
import { runBebu, serveBebu } from '../support/command';
import { emptyDatabase } from '../support/database';
import { BAD_AIBLING, WILSENROTH, wilsenroth } from '../support/dossiers';

const folder = mkdtempSync(join(tmpdir(), 'bebu-cli-'));
const databases = [];
afterAll(async () => {
  await Promise.all(databases.map(({ drop }) => drop()));
  rmSync(folder, { recursive: true });
});

async function emptyStore() {
  const database = await emptyDatabase();
  databases.push(database);
  const how = { env: { DATABASE_URL: database.url } };
  return Object.assign((...args) => callBebu(args, how), { apart: (...args) => runBebu(args, how) });
}

function saved(name, content) {
  writeFileSync(join(folder, name), typeof content === 'string' ? content : JSON.stringify(content));
  return join(folder, name);
}

it('exports what, loaded into an empty store, exports the same again', async () => {
  const [first, second] = [await emptyStore(), await emptyStore()];
  const reviews = saved('reviews.json', {
    format: 'bebu/1',
    reviews: [{ subject: 'book', key: 'MBAI', on: '2016-04-05' }],
  });
  expect((await first('load', WILSENROTH, BAD_AIBLING, reviews)).status).toBe(0);
  const { stdout } = await first('export');
  expect(load(stdout)).toMatchObject({ books: [{ code: 'FWTH' }, { code: 'MBAI' }], reviews: [{ on: '2016-04-05' }] });
  await second('load', saved('export.yaml', stdout));
  expect((await second.apart('export')).stdout).toBe(stdout);
  expect(load((await first('export', '--at', '9.2.16')).stdout).books).toMatchObject([{ code: 'MBAI' }]);
});

it('stores nothing of a faulty dossier, and makes one draft of a document that differs', async () => {
  const bebu = await emptyStore();
  const refused = await bebu(
    'load',
    WILSENROTH,
    saved('faulty.yaml', 'format: bebu/1\nbocks: []\nlines: [{ number: x }]'),
    'missing.yaml',
  );
  expect(refused).toMatchObject({ status: 2, stdout: '' });
  expect(refused.stderr).toMatch(/missing.yaml: There is no such file.*faulty.yaml:2: .*"books".*faulty.yaml:3: /s);

  expect((await bebu('load', WILSENROTH)).stdout).toMatch(/15 added, 0 unchanged/);
  const renamed = saved(
    'renamed.json',
    wilsenroth((data) => (data.books[0].title = 'Anders')),
  );
  for (const again of [await bebu('load', renamed), await bebu('load', renamed)]) {
    expect(again.stdout).toMatch(/0 added, 14 unchanged, 1 as drafts.*book FWTH differs .* draft 1 /s);
  }
  expect((await bebu('export')).stdout).not.toContain('Anders');
  expect(await bebu.apart('demo')).toMatchObject({ status: 2, stderr: expect.stringMatching(/holds real data/) });
});

it.each([
  [['frobnicate'], {}, /unknown command/],
  [['export', '--at', '30.2.16'], {}, /not a day/],
  [['user', 'add', 'x', '--role', 'king'], {}, /The roles are/],
  [['user', 'add', 'x'], {}, /--role/],
  [['user', 'password', 'x'], {}, /--password-stdin/],
  [['backup', 'nowhere/bebu.backup'], {}, /no folder nowhere/],
  [['demo'], { HOST: '0.0.0.0' }, /loopback only/],
  [['serve'], { PORT: 'http' }, /PORT/],
])('refuses %j with status 2', async (args, env, cause) => {
  expect(await runBebu(args, { env })).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});

it('gives an admin who has lost their password a new one', async () => {
  const bebu = await startBebu({ isDemo: false });
  try {
    const session = await bebu.pagesAs('admin');
    const how = { env: { DATABASE_URL: bebu.databaseUrl }, input: 'ein neues Passwort\n' };
    expect((await runBebu(['user', 'password', 'admin', '--password-stdin'], how)).status).toBe(0);
    await session.get('/admin/users').expect(401);
    await session.post('/sign-in', { login: 'admin', password: 'ein neues Passwort' }).expect(303);
  } finally {
    await bebu.stop();
  }
});

describe('the embedded database', () => {
  const env = { BEBU_DATA_DIR: join(folder, 'data') };
  const serverPid = () =>
    Number(readFileSync(join(env.BEBU_DATA_DIR, 'postgres/postmaster.pid'), 'utf8').split('\n')[0]);
  const ps = (pid, field) =>
    execFileSync('sh', ['-c', `ps -o ${field}= -p ${pid} || true`], { encoding: 'utf8' }).trim();
  const isGone = (pid) => /^$|^Z/.test(ps(pid, 'stat'));

  async function eventually(condition) {
    for (let tries = 0; tries < 300 && !(await condition()); tries++) await sleep(100);
    expect(await condition()).toBe(true);
  }

  it('is shared by commands and the server, comes back after a crash, and ends with the last of them', async () => {
    const added = runBebu(['user', 'add', 'fdl', '--role', 'dispatcher', '--workplace', 'fwth', '--password-stdin'], {
      env,
      input: 'ein Passwort\n',
    });
    const server = await serveBebu('serve', env);
    expect((await added).status).toBe(0);
    const { stdout } = await runBebu(['token', 'fdl'], { env });
    expect(stdout).toMatch(/^\S+\n$/);
    const answers = async () =>
      (await fetch(`${server.url}/api/v1/books`, { headers: { Authorization: `Bearer ${stdout.trim()}` } })).ok;
    expect(await answers()).toBe(true);

    const crashed = serverPid();
    process.kill(crashed, 'SIGKILL');
    await eventually(async () => isGone(crashed) && (await answers()) && serverPid() !== crashed);

    const pid = serverPid();
    expect(await server.stop('SIGINT')).toBe(0);
    expect(isGone(pid)).toBe(true);
  });

  it.each(['the server', 'the server and its guard'])('is not left behind when %s is killed', async (victims) => {
    const server = await serveBebu('serve', env);
    const pid = serverPid();
    const guard = Number(ps(pid, 'ppid'));
    const stopped = server.stop('SIGKILL');
    if (victims.includes('guard')) process.kill(guard, 'SIGKILL');
    await stopped;
    await eventually(() => isGone(pid) && isGone(guard));
    expect((await runBebu(['token', 'fdl'], { env })).status).toBe(0);
  });
});
