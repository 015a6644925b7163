// A process of its own that keeps the embedded PostgreSQL running for as long as any Bebu process is connected to it.
// However those end, their connections close, and the server is stopped after the last.
import { createServer, type Socket } from 'node:net';
import { Cluster } from './cluster';
import { type Greeting, guardAddress, passwordOf } from './meeting-point';

const FIRST_CLIENT_PATIENCE_MS = 3000;

const dataDir = process.argv[2] ?? '';
const clients = new Set<Socket>();
let cluster: Cluster | undefined;
let started: Promise<Greeting> | undefined;
let isStopping = false;

async function start(): Promise<Greeting> {
  try {
    cluster ??= new Cluster(dataDir, passwordOf(dataDir));
    const port = await cluster.start(() => {
      if (!isStopping) started = start();
    });
    return { port };
  } catch (error) {
    return { error: (error as Error).message };
  }
}

async function stop(): Promise<void> {
  isStopping = true;
  await started;
  await cluster?.stop();
  listener.close();
  process.exit(0);
}

function leave(client: Socket): void {
  clients.delete(client);
  // The last one's connection stays open until we exit, so it can wait for the server to be gone.
  if (clients.size > 0) client.destroy();
  else if (!isStopping) void stop();
}

const listener = createServer({ allowHalfOpen: true }, (client) => {
  client.on('error', () => undefined);
  if (isStopping) return;
  clients.add(client);
  client.on('end', () => leave(client)).on('close', () => leave(client));
  client.resume();
  void (started ??= start()).then((greeting) => client.write(`${JSON.stringify(greeting)}\n`));
});

// Another guard was quicker.
listener.on('error', () => process.exit(0));
listener.listen(guardAddress(dataDir), () => {
  setTimeout(() => void (started ?? stop()), FIRST_CLIENT_PATIENCE_MS);
});
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void stop());
