import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { NestExpressApplication } from '@nestjs/platform-express';
import { Users } from '../access/users';
import { createServer, openPlatform } from '../application';
import { DailyJobs } from '../platform/daily-jobs';
import { DatabaseWatch } from '../platform/database-watch';
import { Observer } from '../platform/http/observer';
import { Problem } from '../platform/problem';
import type { Settings } from '../platform/settings';
import { tuneRuntime } from './tune-runtime';

/** How long requests under way may take to finish at a shutdown. */
const GRACE_MS = 2000;

function toldToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    // npm cannot pass on a signal that kills it outright.
    if (process.env.npm_lifecycle_event === undefined) return;
    const parent = process.ppid;
    setInterval(() => {
      if (process.ppid !== parent) resolve();
    }, 250).unref();
  });
}

async function listen(app: NestExpressApplication, { host, port }: Settings): Promise<string> {
  await app.listen(port, host).catch((error: unknown) => {
    const en = `Cannot listen on ${host}:${port} (${String((error as NodeJS.ErrnoException).code)}). Set PORT or HOST.`;
    throw new Problem(409, 'cannot-listen', { en, de: en });
  });
  const { port: taken } = app.getHttpServer().address() as AddressInfo;
  return `http://${host.includes(':') ? `[${host}]` : host}:${taken}`;
}

/** Serves until a signal comes. `prepare` runs before the first request. */
export async function runServer(settings: Settings, prepare?: (app: NestExpressApplication) => Promise<void>) {
  tuneRuntime();
  const stopped = toldToStop();
  const platform = await openPlatform(settings);
  try {
    const app = await createServer(platform);
    try {
      await prepare?.(app);
      const address = await listen(app, settings);
      app.get(DailyJobs).start();
      app.get(DatabaseWatch).start();
      app.get(Observer).watchProcess();
      console.log(`Bebu serves ${address}`);
      if (!(await app.get(Users).exist())) console.error('There is no user yet: bebu user add admin --role admin');
      await stopped;
    } finally {
      void sleep(GRACE_MS, undefined, { ref: false }).then(() => app.getHttpServer().closeAllConnections());
      await app.close();
    }
  } finally {
    await platform.close();
  }
}
