import { open, rename, rm } from 'node:fs/promises';
import type { Command } from 'commander';
import { unusableFile } from '../../dossier/files/open-files';
import { invalid } from '../../platform/problem';

/** A mistyped name must not cost somebody their dossier. */
async function assertReplaceable(file: string): Promise<void> {
  const existing = await open(file).catch(() => undefined);
  if (!existing) return;
  const { buffer, bytesRead } = await existing
    .read(Buffer.alloc(2))
    .catch(unusableFile(file))
    .finally(() => existing.close());
  if (bytesRead === 0 || buffer.toString('hex') === '1f8b') return;
  throw invalid([file], {
    en: 'This file exists and is no backup, so it is not replaced.',
    de: 'Die Datei gibt es schon.',
  });
}

export function register(program: Command): void {
  program
    .command('backup')
    .description('write a consistent copy of the whole store, while it is in use')
    .argument('<file>', 'appears only once it is complete')
    .action(async (file: string) => {
      await assertReplaceable(file);
      const partial = `${file}.${process.pid}.partial`;
      const target = (await open(partial, 'wx', 0o600).catch(unusableFile(file))).createWriteStream({ flush: true });
      try {
        const { withStore } = await import('../with-store.js');
        const { Backups } = await import('../../operation/backup/backups.js');
        const { takenAt } = await withStore((store) => store.get(Backups).write(target));
        await rename(partial, file);
        console.log(`Saved the state of ${takenAt} in ${file}.`);
      } finally {
        target.destroy();
        await rm(partial, { force: true });
      }
    });
}
