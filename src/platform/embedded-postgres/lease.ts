import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { connect, type Socket } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { log } from '../log';
import { Problem } from '../problem';
import { type Greeting, guardAddress, passwordOf } from './meeting-point';

const PATIENCE_MS = 60_000;
const RESPAWN_AFTER_MS = 1000;

export interface Lease {
  url: string;
  /** Resolves once the server has stopped, if nobody else uses it. */
  release(): Promise<void>;
}

const greetingFrom = (socket: Socket): Promise<Greeting | undefined> =>
  new Promise<Greeting | undefined>((resolve) => {
    socket.once('data', (line) => resolve(JSON.parse(line.toString()) as Greeting));
    socket.once('close', () => resolve(undefined));
    socket.on('error', () => undefined);
  });

async function joinGuard(dataDir: string): Promise<{ socket: Socket; port: number }> {
  const address = guardAddress(dataDir);
  let spawnedAt = 0;
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline;) {
    const socket = connect(address);
    const greeting = await greetingFrom(socket);
    if (greeting && 'port' in greeting) return { socket, port: greeting.port };
    socket.destroy();
    if (greeting) throw new Error(greeting.error);
    if (Date.now() - spawnedAt > RESPAWN_AFTER_MS) {
      if (!address.startsWith('\0')) rmSync(address, { force: true });
      spawn(process.execPath, [join(__dirname, 'guard.js'), dataDir], { detached: true, stdio: 'ignore' }).unref();
      spawnedAt = Date.now();
    }
    await sleep(25);
  }
  throw new Error('Its guard process does not answer.');
}

/** Joins the embedded PostgreSQL of a data directory, and starts it if nobody has. */
export async function leaseEmbeddedPostgres(dataDir: string): Promise<Lease> {
  let socket: Socket | undefined;
  let isReleased = false;

  async function hold(): Promise<number> {
    const joined = await joinGuard(dataDir);
    socket = joined.socket.once('close', () => {
      if (!isReleased) hold().catch((error: unknown) => log.error({ err: error }, 'The database did not come back'));
    });
    if (isReleased) socket.end();
    return joined.port;
  }

  const port = await hold().catch((error: unknown) => {
    const en = `Cannot use the embedded database in ${dataDir}: ${(error as Error).message}`;
    throw new Problem(503, 'database-unavailable', { en, de: 'Die Datenbank startet nicht.' });
  });
  return {
    url: `postgres://bebu:${passwordOf(dataDir)}@127.0.0.1:${port}/bebu`,
    release: () =>
      new Promise((resolve) => {
        isReleased = true;
        if (!socket || socket.closed) resolve();
        else socket.once('close', () => resolve()).end();
      }),
  };
}
