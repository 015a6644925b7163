import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { binFolder, isRoot } from './binaries';

const NOBODY = 65_534;
const START_PATIENCE_MS = 30_000;

/** The shell becomes the server, after leaving a watcher that stops it as soon as our end of its input closes. */
const TIED_TO_PARENT = 'exec 3<&0; ( (read _; kill -INT $$) <&3 & ); exec "$@" 3<&- </dev/null';

const readIfThere = (file: string): string => (fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '');

async function freePort(wanted: number): Promise<number> {
  const probe = createServer().listen(wanted, '127.0.0.1');
  try {
    await once(probe, 'listening');
  } catch (error) {
    if (wanted === 0) throw error;
    return freePort(0);
  }
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** One PostgreSQL data directory and its server process. */
export class Cluster {
  private readonly folder: string;
  private readonly bin: string;
  private server?: ChildProcess;

  constructor(
    private readonly dataDir: string,
    private readonly password: string,
  ) {
    this.folder = join(dataDir, 'postgres');
    this.bin = binFolder(dataDir);
  }

  /** Resolves with the port once the server takes connections. `onExit` is called if it ends after that. */
  async start(onExit: () => void): Promise<number> {
    if (!fs.existsSync(this.folder)) this.initialise();
    const [portFile, logFile] = [join(this.dataDir, 'port'), join(this.dataDir, 'postgres.log')];
    const deadline = Date.now() + START_PATIENCE_MS;
    for (let failures = 0; failures < 3 && Date.now() < deadline;) {
      // The same port as before lets running instances reconnect.
      const port = await freePort(Number(readIfThere(portFile)));
      const server = this.spawnServer(port, logFile);
      while (server.exitCode === null && server.signalCode === null) {
        const [pid, , , , , , , status] = this.lockFile();
        if (Number(pid) === server.pid && status?.trim() === 'ready') {
          fs.writeFileSync(portFile, String(port));
          server.once('exit', onExit);
          return port;
        }
        await sleep(20);
      }
      if (!this.waitsForPredecessor()) failures++;
      await sleep(200);
    }
    const lastWords = readIfThere(logFile).trim().split('\n').slice(-3).join('\n');
    throw new Error(`The embedded PostgreSQL did not start. ${logFile} ends:\n${lastWords}`);
  }

  async stop(): Promise<void> {
    const { server } = this;
    if (server?.exitCode !== null || server.signalCode !== null) return;
    server.kill('SIGINT');
    await once(server, 'exit');
  }

  private lockFile(): string[] {
    try {
      return fs.readFileSync(join(this.folder, 'postmaster.pid'), 'utf8').split('\n');
    } catch {
      return [];
    }
  }

  /** An earlier server may still be shutting down. One that was killed and never reaped only looks alive. */
  private waitsForPredecessor(): boolean {
    const [pid] = this.lockFile();
    if (!pid) return false;
    if (/\) Z /.test(readIfThere(`/proc/${pid}/stat`))) fs.rmSync(join(this.folder, 'postmaster.pid'), { force: true });
    return true;
  }

  /**
   * PostgreSQL refuses to run as root. Its user reaches the data through the working directory that it inherits,
   * so the folders above can stay closed to it.
   */
  private runIn(folder: string) {
    const env = { PATH: process.env.PATH, PGDATA: isRoot && process.platform === 'linux' ? '/proc/self/cwd' : folder };
    return { cwd: folder, env, ...(isRoot && { uid: NOBODY, gid: NOBODY }) };
  }

  private spawnServer(port: number, logFile: string): ChildProcess {
    const output = fs.openSync(logFile, 'a', 0o600);
    const settings = [`port=${port}`, 'listen_addresses=127.0.0.1', 'unix_socket_directories=', 'log_checkpoints=off'];
    const command = [join(this.bin, 'postgres'), ...settings.flatMap((setting) => ['-c', setting])];
    const server = spawn('/bin/sh', ['-c', TIED_TO_PARENT, 'sh', ...command], {
      ...this.runIn(this.folder),
      stdio: ['pipe', output, output],
    });
    fs.closeSync(output);
    return (this.server = server);
  }

  /** Made beside its place and then moved there, so that an interrupted first start leaves nothing half made. */
  private initialise(): void {
    const draft = `${this.folder}.new`;
    fs.rmSync(draft, { recursive: true, force: true });
    fs.mkdirSync(draft, { mode: 0o700 });
    if (isRoot) fs.chownSync(draft, NOBODY, NOBODY);
    const run = (program: string, args: string[], input = '') =>
      execFileSync(join(this.bin, program), args, { ...this.runIn(draft), input, stdio: 'pipe' });
    const locale = [`--locale=${process.platform === 'linux' ? 'C.UTF-8' : 'C'}`, '--locale-provider=icu'];
    run('initdb', ['--username=bebu', '--auth=reject', '--encoding=UTF8', ...locale, '--icu-locale=de-DE']);
    run('postgres', ['--single', 'postgres'], `ALTER ROLE bebu PASSWORD '${this.password}'\nCREATE DATABASE bebu\n`);
    fs.writeFileSync(join(draft, 'pg_hba.conf'), 'host all bebu 127.0.0.1/32 scram-sha-256\n');
    fs.renameSync(draft, this.folder);
  }
}
