// One generated store, with a real `bebu serve` in front of it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import pg from 'pg';
import { built } from './measure.mjs';
import { bookOf, networkOf, orderAt, stationsOf } from './network.mjs';

const { COMMAND_LINE } = built('access/actor');
const { Credentials } = built('access/credentials');
const { Users } = built('access/users');
const { createServices, openPlatform } = built('application');
const { Transfer } = built('change-control/transfer');
const { readDossier } = built('dossier/files/read-dossier');
const { Settings } = built('platform/settings');
const { dayOf } = built('values/day');

const today = dayOf(new Date());
export const dossierOf = (books) =>
  readDossier([{ name: 'generated', bytes: Buffer.from(JSON.stringify(networkOf(books, today))) }]);

/** Loads the documents, and gives each desk a dispatcher of its own. */
async function seed(url, stations) {
  const platform = await openPlatform(new Settings({ DATABASE_URL: url }));
  const services = await createServices(platform);
  const enrol = async (login, role, workplaces) => {
    await services.get(Users).add({ login, roles: [role], workplaces }, COMMAND_LINE);
    const [token, session] = await Promise.all(
      ['token', 'session'].map((kind) => services.get(Credentials).issue(kind, login, COMMAND_LINE)),
    );
    return { Authorization: `Bearer ${token}`, Cookie: `bebu_session=${session}` };
  };
  for (const station of stations)
    station.headers = await enrol(station.code.toLowerCase(), 'dispatcher', [station.code]);
  const planner = await enrol('planner', 'planner', []);
  await services.get(Transfer).load(dossierOf(stations.length), COMMAND_LINE);
  await services.close();
  await platform.close();
  return planner;
}

/**
 * Copies each desk's one finished order, its transmission and their journal entries until the store holds `total`.
 * The copies have the real rows' size and index entries. Their hashes are not recomputed, so they would not verify.
 */
async function multiplyOrders(client, desks, total) {
  const copies = Math.ceil(total / desks) - 1;
  const copy = async (table, changed, where = 'true') => {
    const { rows } = await client.query(
      `SELECT column_name AS name FROM information_schema.columns WHERE table_name = $1 AND is_identity = 'NO' AND is_generated = 'NEVER'`,
      [table],
    );
    const values = rows.map(({ name }) => changed[name] ?? `"${name}"`);
    await client.query(
      `INSERT INTO ${table} (${rows.map(({ name }) => `"${name}"`)}) SELECT ${values}
       FROM generate_series(1, ${copies}) n, LATERAL (SELECT * FROM ${table} WHERE ${where}) original`,
    );
  };
  const code = `workplace || '-' || lpad((n % 999 + 1)::text, 3, '0')`;
  const idOf = (column) => `md5(${column}::text || n)::uuid`;
  await copy('written_order', {
    id: idOf('id'),
    number: 'n % 999 + 1',
    code,
    issued_at: `issued_at - (${copies} - n) * interval '1 day'`,
  });
  await copy('transmission', {
    id: idOf('id'),
    order_id: idOf('order_id'),
    train: '(1000 + (serial * 31 + n) % 90000)::text',
    prepared_at: `prepared_at - (${copies} - n) * interval '1 day'`,
  });
  const { rows } = await client.query(
    `SELECT max(position) AS entries FROM journal_head WHERE stream LIKE 'workplace:%'`,
  );
  await copy('journal_entry', { position: `position + n * ${rows[0].entries}` }, `stream LIKE 'workplace:%'`);
  await client.query(`UPDATE journal_head SET position = position * ${copies + 1} WHERE stream LIKE 'workplace:%'`);
  await client.query(`UPDATE order_counter SET last = ${copies} % 999 + 1`);
}

export class Store {
  agent = new Agent({ keepAlive: true });

  static async generate(serverUrl, books, orders) {
    const store = new Store();
    const admin = new pg.Client(serverUrl);
    await admin.connect();
    await admin.query(`CREATE DATABASE bench_${books}`).finally(() => admin.end());
    store.url = Object.assign(new URL(serverUrl), { pathname: `bench_${books}` }).href;
    store.stations = stationsOf(books);
    store.planner = await seed(store.url, store.stations);
    await store.serve();
    for (const station of store.stations) {
      const path = `/api/v1/transmissions/${(await store.issue(station)).transmissions[0].id}`;
      await store.send(`${path}/confirmation`, station.headers, { driver: 'Tf', readBack: true });
      await store.send(`${path}/completion`, station.headers, {});
    }
    await store.stop();
    const client = new pg.Client(store.url);
    await client.connect();
    await multiplyOrders(client, books, orders);
    // A new day makes the server check every book when it starts, so its memory is measured with that in it.
    await client.query('DELETE FROM job_run; UPDATE finding_run SET day = day - 1');
    await client.query('VACUUM ANALYZE');
    await client.query('CHECKPOINT').finally(() => client.end());
    return store;
  }

  async serve() {
    const env = { ...process.env, DATABASE_URL: this.url, PORT: '0' };
    this.server = spawn(process.execPath, ['bin/bebu.js', 'serve'], { env, stdio: ['ignore', 'pipe', 'ignore'] });
    this.port = Number(/:(\d+)\s/.exec(await once(this.server.stdout, 'data'))[1]);
  }

  async dailyJobsDone() {
    const client = new pg.Client(this.url);
    await client.connect();
    for (let quiet = 0; quiet < 10;) {
      const { rowCount } = await client.query(
        `SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = 'bebu' AND state <> 'idle'`,
      );
      await client.query('SELECT pg_sleep(0.2)');
      quiet = rowCount > 0 ? 0 : quiet + 1;
    }
    await client.end();
  }

  async stop() {
    this.agent.destroy();
    if (this.server?.exitCode === null && this.server.kill()) await once(this.server, 'exit');
  }

  /** The most that the server has ever held in memory. Linux only. */
  get peakMegabytes() {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${this.server.pid}/status`, 'utf8'))[1]) / 1024;
  }

  send(path, headers, body) {
    return new Promise((resolve, reject) => {
      const options = { host: '127.0.0.1', port: this.port, path, agent: this.agent, method: body ? 'POST' : 'GET' };
      request(
        { ...options, headers: { ...headers, ...(body && { 'Content-Type': 'application/json' }) } },
        (answer) => {
          let text = '';
          answer.on('data', (chunk) => (text += chunk));
          answer.on('end', () => (answer.statusCode < 300 ? resolve(text) : reject(new Error(`${path}: ${text}`))));
        },
      )
        .on('error', reject)
        .end(body && JSON.stringify(body));
    });
  }

  async issue(station, train = 47_113) {
    return JSON.parse(await this.send('/api/v1/orders', station.headers, orderAt(station, train)));
  }

  /** Returns the path at which its findings are worked out. */
  async draft(station) {
    const content = bookOf(station, today);
    content.blockSections[0].blockType = 'felderblock';
    const change = { subject: 'book', baseEdition: 1, validFrom: today, reason: 'Messung', content };
    return `/api/v1/changes/${JSON.parse(await this.send('/api/v1/changes', this.planner, change)).id}/findings`;
  }
}
