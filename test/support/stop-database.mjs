import { rmSync } from 'node:fs';

export default async function stopDatabase() {
  const { dataDir, lease } = globalThis.testDatabase ?? {};
  await lease?.release();
  if (dataDir) rmSync(dataDir, { recursive: true, force: true });
}
