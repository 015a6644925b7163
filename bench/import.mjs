// Measures the import of the Ril 100 list against its floor, and how it scales. See docs/imports.md.
import 'reflect-metadata';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { cpus, loadavg, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import pg from 'pg';

const built = (path) => createRequire(import.meta.url)(`../dist/src/${path}.js`);
const { COMMAND_LINE } = built('access/actor');
const { createServices, openPlatform } = built('application');
const { Importer } = built('imports/importer');
const { parseApart } = built('imports/reading/parse-apart');
const { leaseEmbeddedPostgres } = built('platform/embedded-postgres/lease');
const { Settings } = built('platform/settings');

const ROUNDS = Number(process.env.ROUNDS ?? 7);
const LIMITS = { overFloor: 5, tenfold: 12 };
const file = readFileSync(join(process.env.BEBU_OPEN_DATA ?? '../shared/open-data', 'ril100-2021-07-bom-crlf.csv'));

/** The file ten times over, with one more digit on each code. Codes are padded first, so that none collide. */
function tenfold() {
  const [header, ...rows] = file.toString().trimEnd().split('\r\n');
  const numbered = (digit) => (row) =>
    row.replace(/;([^;]*)/, (_, code) => `;${code.padEnd(6, '0')}${code.length}${digit}`);
  return Buffer.from([header, ...[...'0123456789'].flatMap((digit) => rows.map(numbered(digit))), ''].join('\r\n'));
}

/** COPY FROM STDIN: pg hands a submittable query the connection when the server asks for the data. */
const copy = (client, bytes) =>
  new Promise((resolve, reject) => {
    const query = new pg.Query(`COPY bare FROM STDIN (FORMAT csv, DELIMITER ';', HEADER)`);
    query.handleCopyInResponse = (connection) => {
      connection.sendCopyFromChunk(bytes);
      connection.endCopyFrom();
    };
    client.query(query.on('end', ({ rowCount }) => resolve(rowCount)).on('error', reject));
  });

const folder = mkdtempSync(join(tmpdir(), 'bebu-bench-'));
const server = await leaseEmbeddedPostgres(join(folder, randomUUID()));
const platform = await openPlatform(new Settings({ DATABASE_URL: server.url }));
const services = await createServices(platform);
const client = new pg.Client(server.url);
await client.connect();

try {
  await client.query(`CREATE TABLE bare (${Array.from({ length: 12 }, (_, index) => `c${index} text`).join()})`);
  const importing = (bytes) => async () => {
    const parsed = await parseApart('bench.csv', { kind: 'ril100', bytes });
    return (await services.get(Importer).run(parsed, { file: 'bench.csv', by: COMMAND_LINE })).report.added;
  };
  const tasks = {
    copy: { rows: 23_473, run: () => copy(client, file) },
    parse: { rows: 23_473, run: () => parse(file, { delimiter: ';', bom: true }).length - 1 },
    import: { rows: 23_473, run: importing(file) },
    tenfold: { rows: 234_730, run: importing(tenfold()) },
  };
  const times = Object.fromEntries(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, { rows, run }] of Object.entries(tasks)) {
      await client.query('TRUNCATE bare, register_entry');
      await client.query('CHECKPOINT');
      const start = performance.now();
      const done = await run();
      times[name].push(performance.now() - start);
      if (done !== rows) throw new Error(`${name} took ${done} rows instead of ${rows}.`);
    }
  }
  const best = {};
  for (const [name, all] of Object.entries(times)) {
    const [fastest, median, slowest] = [0, ROUNDS >> 1, -1].map((at) => all.toSorted((a, b) => a - b).at(at));
    best[name] = fastest;
    console.log(
      `${name.padEnd(8)} best ${fastest.toFixed(0)} ms, median ${median.toFixed(0)}, worst ${slowest.toFixed(0)}`,
    );
  }
  const ratios = { overFloor: best.import / (best.copy + best.parse), tenfold: best.tenfold / best.import };
  console.log(`import / (COPY + parse): ${ratios.overFloor.toFixed(2)} (limit ${LIMITS.overFloor})`);
  console.log(`ten times the rows:      ${ratios.tenfold.toFixed(2)} (limit ${LIMITS.tenfold})`);
  console.log(
    `${ROUNDS} rounds, ${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`,
  );
  if (ratios.overFloor > LIMITS.overFloor || ratios.tenfold > LIMITS.tenfold) process.exitCode = 1;
} finally {
  await client.end();
  await services.close();
  await platform.close();
  await server.release();
  rmSync(folder, { recursive: true, force: true });
}
