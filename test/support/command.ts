import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { shippedPath } from '../../src/shipped/paths';

const launch = (args, env) =>
  spawn(process.execPath, [shippedPath('bin/bebu.js'), ...args], { env: { ...process.env, DATABASE_URL: '', ...env } });

/** Runs the built command line to its end. */
export async function runBebu(args, { env = {}, input = '' } = {}) {
  const child = launch(args, env);
  child.stdin.on('error', () => undefined).end(input);
  const [stdout, stderr, [status]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { status, stdout, stderr };
}

/** Starts `serve` or `demo` on a free port, and resolves once it serves. */
export async function serveBebu(command, env) {
  const child = launch([command], { PORT: '0', ...env });
  const exited = once(child, 'exit');
  const stderr = text(child.stderr);
  const [line] = await Promise.race([once(child.stdout, 'data'), exited]);
  const url = /http:\S+/.exec(String(line))?.[0];
  if (!url) throw new Error(await stderr);
  return {
    url,
    async stop(signal = 'SIGINT') {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
