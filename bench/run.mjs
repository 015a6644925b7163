// The figures of docs/performance.md. Needs Linux, pgbench and Chromium. BOOKS and ORDERS make a smaller run.
import 'reflect-metadata';
import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import pg from 'pg';
import { Connection } from './connection.mjs';
import { built, inTurns, median } from './measure.mjs';
import { orderAt } from './network.mjs';
import { pdfTimes } from './order-pdf.mjs';
import { dossierOf, Store } from './store.mjs';

const { runChecks } = built('checks/run-checks');
const { Network } = built('dossier/network');
const { leaseEmbeddedPostgres } = built('platform/embedded-postgres/lease');
const { dayOf } = built('values/day');

const [BOOKS, ORDERS] = [Number(process.env.BOOKS ?? 3000), Number(process.env.ORDERS ?? 1_000_000)];
const [CLIENTS, SECONDS, ROUNDS] = [16, 8, 3];
const BUSY_DESKS = Math.min(1000, BOOKS);

const folder = mkdtempSync(join(tmpdir(), 'bebu-bench-'));
const say = (text) => console.error(`${new Date().toISOString().slice(11, 19)} ${text}`);

function report(work, figures, ratio, must, isMet) {
  console.log(`| ${work} | ${figures} | ${ratio} | ${must} | ${isMet ? 'yes' : 'NO'} |`);
  if (!isMet) process.exitCode = 1;
}

async function ordersPerSecond(store, moreHeaders = () => ({})) {
  const [began, desks] = [performance.now(), store.stations.slice(-BUSY_DESKS)];
  let count = 0;
  const client = async () => {
    const connection = new Connection(store.port);
    while (performance.now() - began < SECONDS * 1000) {
      const station = desks[(count++ * 7) % desks.length];
      const headers = { Authorization: station.headers.Authorization, ...moreHeaders() };
      await connection.post('/api/v1/orders', headers, orderAt(station, 1 + (count % 90_000)));
    }
    connection.socket.end();
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return (count / (performance.now() - began)) * 1000;
}

async function pgbenchPerSecond(url) {
  const script = join(folder, 'floor.sql');
  writeFileSync(
    script,
    `\\set desk random(1, ${BUSY_DESKS})\nBEGIN;\nUPDATE floor_counter SET last = last + 1 WHERE desk = :desk;\n` +
      `INSERT INTO floor_order (desk, text) VALUES (:desk, 'Befehl');\nCOMMIT;\n`,
  );
  const { stdout } = await promisify(execFile)('pgbench', [
    '-n',
    `-c${CLIENTS}`,
    '-j2',
    `-T${SECONDS}`,
    '-f',
    script,
    url,
  ]);
  return Number(/tps = ([\d.]+)/.exec(stdout)[1]);
}

async function throughput(store, client) {
  await client.query(`
    CREATE TABLE floor_counter AS SELECT generate_series(1, ${BUSY_DESKS}) AS desk, 0 AS last;
    ALTER TABLE floor_counter ADD PRIMARY KEY (desk);
    CREATE TABLE floor_order (id bigserial PRIMARY KEY, desk integer, text text)`);
  for (const station of store.stations.slice(-BUSY_DESKS)) await store.issue(station);
  await ordersPerSecond(store);
  const [ours, keyed, floor] = [[], [], []];
  for (let round = 0; round < ROUNDS; round++) {
    ours.push(await ordersPerSecond(store));
    floor.push(await pgbenchPerSecond(store.url));
    keyed.push(await ordersPerSecond(store, () => ({ 'Idempotency-Key': randomUUID() })));
  }
  const against = (rates) => {
    const ratio = median(rates) / median(floor);
    return [`${median(rates).toFixed(0)}/s against ${median(floor).toFixed(0)}/s`, `${ratio.toFixed(3)}×`];
  };
  report('Orders over HTTP, against pgbench', ...against(ours), 'at least 0.2×', median(ours) >= 0.2 * median(floor));
  console.log(`| The same, each with an Idempotency-Key | ${against(keyed).join(' | ')} | | |`);
}

function reportGrowth(work, [full, tenth], limit) {
  report(
    work,
    `${full.toFixed(1)} ms against ${tenth.toFixed(1)} ms`,
    `${(full / tenth).toFixed(2)}×`,
    `at most ${limit}×`,
    full <= limit * tenth,
  );
}

async function latencies(stores) {
  const count = Math.min(201, BOOKS / 10);
  const drafts = [];
  for (const store of stores)
    drafts.push(await Promise.all(store.stations.slice(0, 20).map((station) => store.draft(station))));
  const works = {
    'Desk page': (store, station) => store.send(`/desk/${station.code}`, station.headers),
    Issuing: (store, station) => store.issue(station),
    'Checking a draft': (store, _, round) => store.send(drafts[stores.indexOf(store)][round % 20], store.planner),
  };
  for (const [name, work] of Object.entries(works)) {
    const turns = stores.map((store) => (round) => work(store, store.stations[round], round));
    await inTurns(count, ...turns);
    reportGrowth(`${name}, against a tenth of the size`, await inTurns(count, ...turns), 1.5);
  }
}

async function checking() {
  const turns = [BOOKS, BOOKS / 10].map(dossierOf).map(
    ({ documents }) =>
      () =>
        runChecks(new Network(documents, dayOf(new Date()))),
  );
  await inTurns(1, ...turns);
  reportGrowth(`Checking ${BOOKS} books, against ${BOOKS / 10}`, await inTurns(7, ...turns), 12);
}

const server = await leaseEmbeddedPostgres(join(folder, 'data'));
const stores = [];
try {
  for (const share of [1, 10]) {
    say(`Generating ${BOOKS / share} books and ${ORDERS / share} orders`);
    stores.push(await Store.generate(server.url, BOOKS / share, ORDERS / share));
  }
  say('Measuring');
  for (const store of stores) await store.serve().then(() => store.dailyJobsDone());
  const client = new pg.Client(stores[0].url);
  await client.connect();
  const { rows } = await client.query(
    `SELECT wording, current_setting('server_version') AS version FROM written_order LIMIT 1`,
  );
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, PostgreSQL ${rows[0].version}\n`);
  console.log('| Work | Measured | Ratio | Must be | Met |\n|---|---|---|---|---|');
  await latencies(stores);
  await throughput(stores[0], client).finally(() => client.end());
  const peak = stores[0].peakMegabytes;
  report('Server memory at its peak', `${peak.toFixed(0)} MB`, '', 'under 300 MB', peak < 300);
  for (const store of stores) await store.stop();
  const [ours, theirs] = await pdfTimes(rows[0].wording);
  const figures = `${ours.toFixed(1)} ms against ${theirs.toFixed(1)} ms`;
  report(
    "One order's PDF, against Chromium",
    figures,
    `${(theirs / ours).toFixed(1)}× faster`,
    'at least 8×',
    theirs >= 8 * ours,
  );
  await checking();
} finally {
  for (const store of stores) await store.stop();
  await server.release();
  rmSync(folder, { recursive: true });
}
