// Installs and builds where that is missing or out of date, so that `npm start` and `npm test` work on a fresh clone.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

const changedAt = (path) => (existsSync(path) ? statSync(path).mtimeMs : 0);

const newestIn = (folder) =>
  Math.max(
    0,
    ...(existsSync(folder) ? readdirSync(folder, { recursive: true }) : [])
      .filter((name) => name.endsWith('.ts') && !name.endsWith('.spec.ts'))
      .map((name) => changedAt(join(folder, name))),
  );

function npm(what, ...args) {
  console.error(`${what} …`);
  const { status } = spawnSync('npm', args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

const isInstalled = existsSync('node_modules/.bin/nest');
const isCurrent = changedAt('node_modules/.package-lock.json') >= changedAt('package-lock.json');

if (process.argv.includes('--build-only')) {
  // An install without the development tools has nothing to build with.
  if (!isInstalled) process.exit(0);
} else if (!isInstalled || (!isCurrent && !lstatSync('node_modules').isSymbolicLink())) {
  npm('Installing', 'ci', '--include=dev', '--ignore-scripts');
}
if (changedAt('dist/src/cli/main.js') <= Math.max(newestIn('src'), newestIn('migrations'))) {
  npm('Building', 'run', '--silent', 'build');
}
