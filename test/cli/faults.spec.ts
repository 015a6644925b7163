import { EventEmitter, once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { Client } from 'pg';
import { callBebu } from '../support/call-command';
import { runBebu, serveBebu } from '../support/command';
import { WILSENROTH } from '../support/dossiers';

const ORDERS = 2000;
const DESKS = ['FNIZ', 'FWTH', 'FWBG01', 'FWBG02'];

const folder = mkdtempSync(join(tmpdir(), 'bebu-faults-'));
const env = { BEBU_DATA_DIR: join(folder, 'data') };
const bebu = (...args) => callBebu(args, { env });
const inDataDir = (name) => readFileSync(join(env.BEBU_DATA_DIR, name), 'utf8');
const databasePid = () => Number(inDataDir('postgres/postmaster.pid').split('\n')[0]);

let instances = [];
let token;

beforeAll(async () => {
  // Started together on an empty store, so they race for the first start and the migrations.
  instances = await Promise.all([serveBebu('serve', env), serveBebu('serve', env)]);
  await Promise.all([
    runBebu(['load', WILSENROTH], { env }),
    bebu('user', 'add', 'fdl', '--role', 'dispatcher', '--workplace', ...DESKS),
  ]);
  token = (await bebu('token', 'fdl')).stdout.trim();
});
afterAll(async () => {
  await Promise.all(instances.map((instance) => instance.stop()));
  rmSync(folder, { recursive: true });
});

async function query(sql) {
  const client = new Client(`postgres://bebu:${inDataDir('password')}@127.0.0.1:${inDataDir('port')}/bebu`);
  await client.connect();
  return (await client.query(sql).finally(() => client.end())).rows;
}

/** Undefined where the instance or its database is away. */
async function send(train, instance, more = {}) {
  const body = JSON.stringify({
    workplace: DESKS[train % DESKS.length],
    instructions: [{ number: '8', fields: { from: 'FWTH', to: 'FWBG', crossings: ['23,883'] } }],
    transmission: { train: String(train), location: 'Asig N 1', method: 'dictated' },
  });
  const headers = { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json', ...more };
  const answer = await fetch(`${instances[instance].url}/api/v1/orders`, { method: 'POST', headers, body })
    .then((response) => response.json())
    .catch(() => undefined);
  if (answer?.id) return { train: String(train), code: answer.code };
  if (answer && answer.status !== 503) throw new Error(JSON.stringify(answer));
}

/** Sends one order to either instance until one of them acknowledges it. */
async function issue(train) {
  for (let tries = 0; tries < 1000; tries++, await sleep(50)) {
    const order = await send(train, (train + tries) % 2, { 'Idempotency-Key': `train ${train}` });
    if (order) return { ...order, tries };
  }
  throw new Error(`Train ${train} never got its order.`);
}

const storedOrders = () =>
  query('SELECT train, code FROM written_order LEFT JOIN transmission ON order_id = written_order.id');
const lines = (orders) => orders.map(({ code, train }) => `${code} ${train}`).sort();
const codesUpTo = (desk, last) => Array.from({ length: last }, (_, n) => `${desk}-${String(n + 1).padStart(3, '0')}`);

async function kill(victim) {
  if (victim === 'database') {
    process.kill(databasePid(), 'SIGKILL');
    while (!(await query('SELECT 1').catch(() => undefined))) await sleep(100);
  } else {
    await instances[victim].stop('SIGKILL');
    instances[victim] = await serveBebu('serve', env);
  }
}

it('loses and repeats no order while both instances and the database are killed', async () => {
  const acknowledged = [];
  const victims = [0, 'database', 1, 'database', 0, 1];
  const moments = fc.sample(fc.integer({ min: 20, max: 280 }), victims.length);
  const news = new EventEmitter();
  let [sent, allowed] = [0, 0];

  function allow(more) {
    allowed += more;
    news.emit('allowed');
  }

  async function client() {
    while (sent < ORDERS) {
      if (sent < allowed) news.emit('acknowledged', acknowledged.push(await issue(++sent)));
      else await once(news, 'allowed');
    }
  }
  async function chaos() {
    for (const [round, victim] of victims.entries()) {
      // The clients are held back between rounds, so that every kill meets requests under way.
      const from = allowed;
      allow(320);
      while (acknowledged.length < from + moments[round]) await once(news, 'acknowledged');
      await kill(victim);
    }
    allow(ORDERS - allowed);
  }
  await Promise.all([chaos(), ...Array.from({ length: 8 }, client)]);

  expect(acknowledged.filter(({ tries }) => tries > 0).length).toBeGreaterThanOrEqual(victims.length);
  const stored = await storedOrders();
  expect(lines(stored)).toEqual(lines(acknowledged));
  const gapless = DESKS.flatMap((desk) => codesUpTo(desk, ORDERS / DESKS.length));
  expect(stored.map(({ code }) => code).sort()).toEqual(gapless.sort());
  expect(await bebu('verify')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^Intact/m) });
}, 300_000);

it('keeps the acknowledged orders that shared a commit, with two instances racing for the same counters', async () => {
  const acknowledged = [];
  let [train, failed, allowed, isOver] = [ORDERS, 0, 0, false];
  async function client(_, index) {
    while (!isOver) {
      const order = acknowledged.length < allowed ? await send(++train, index % 2) : null;
      if (order === undefined) failed++;
      if (order) acknowledged.push(order);
      else await sleep(20);
    }
  }
  async function chaos() {
    for (const victim of ['database', 0, undefined]) {
      const moment = acknowledged.length + 60;
      allowed = moment + 60;
      while (acknowledged.length < moment) await sleep(2);
      if (victim !== undefined) await kill(victim);
    }
    isOver = true;
  }
  await Promise.all([chaos(), ...Array.from({ length: 8 }, client)]);

  expect(failed).toBeGreaterThan(0);
  const stored = await storedOrders();
  expect(lines(stored)).toEqual(expect.arrayContaining(lines(acknowledged)));
  expect(new Set(stored.map((order) => order.train)).size).toBe(stored.length);
  const codes = stored.map(({ code }) => code).sort();
  const gapless = DESKS.flatMap((desk) => codesUpTo(desk, codes.filter((code) => code.startsWith(`${desk}-`)).length));
  expect(codes).toEqual(gapless.sort());
  expect(await bebu('verify')).toMatchObject({ status: 0 });
});

it('answers 503 while the database is silent, and resumes by itself', async () => {
  const health = () =>
    fetch(`${instances[0].url}/health`, { signal: AbortSignal.timeout(500) }).then(
      ({ status }) => status,
      () => 'hangs',
    );
  async function until(status) {
    for (let tries = 0; tries < 100 && (await health()) !== status; tries++) await sleep(100);
    expect(await health()).toBe(status);
  }
  const pids = [
    databasePid(),
    ...(await query(`SELECT pid FROM pg_stat_activity WHERE datname = 'bebu' AND pid <> pg_backend_pid()`)).map(
      ({ pid }) => pid,
    ),
  ];
  const signal = (name) =>
    pids.forEach((pid) => {
      try {
        process.kill(pid, name);
      } catch {
        /* It has ended meanwhile. */
      }
    });
  signal('SIGSTOP');
  await until(503).finally(() => signal('SIGCONT'));
  await until(200);
});

it('backs up and restores by command, and names a row altered behind its back', async () => {
  const [backup, heads] = [join(folder, 'backup.gz'), join(folder, 'heads.txt')];
  const [saved, verified] = [await bebu('backup', backup), await bebu('verify')];
  expect(saved.status).toBe(0);
  writeFileSync(heads, verified.stdout);
  expect(await bebu('backup', heads)).toMatchObject({ status: 2, stderr: expect.stringContaining('is no backup') });

  // A mistyped folder is an empty store, which must not take the place of the backup.
  const elsewhere = (...args) => runBebu(args, { env: { BEBU_DATA_DIR: join(folder, 'restored') } });
  expect(await elsewhere('backup', backup)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/new store in .*restored.*not replaced. The store is empty/s),
  });
  expect(await elsewhere('restore', backup)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('may be given again'),
  });
  await query(
    `SET session_replication_role = replica; UPDATE written_order SET standing = true WHERE code = 'FWTH-123'`,
  );
  const [restored, altered] = await Promise.all([elsewhere('verify', '--heads', heads), bebu('verify')]);
  expect(restored.status).toBe(0);
  expect(altered).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^damage: order FWTH-123 .* differs from journal workplace:FWTH entry \d+$/m),
  });
});
