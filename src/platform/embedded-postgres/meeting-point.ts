import { createHash, randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The guard's one line to each client. */
export type Greeting = { port: number } | { error: string };

/** The database password, made at the first call. Linking makes racing first starts agree on one. */
export function passwordOf(dataDir: string): string {
  const file = join(dataDir, 'password');
  if (!fs.existsSync(file)) {
    fs.mkdirSync(dataDir, { recursive: true, mode: 0o700 });
    const draft = `${file}.${process.pid}`;
    fs.writeFileSync(draft, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
    try {
      fs.linkSync(draft, file);
    } catch (error) {
      if (!fs.existsSync(file)) throw error;
    } finally {
      fs.rmSync(draft);
    }
  }
  return fs.readFileSync(file, 'utf8').trim();
}

/** Where a data directory's guard listens. On Linux the name vanishes with its owner, which makes it a lock. */
export function guardAddress(dataDir: string): string {
  const digest = createHash('sha256').update(passwordOf(dataDir)).update(fs.realpathSync(dataDir)).digest('hex');
  const name = `bebu-${digest.slice(0, 24)}`;
  return process.platform === 'linux' ? `\0${name}` : join(tmpdir(), name);
}
