import { existsSync } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import type { Writable } from 'node:stream';
import type { Command } from 'commander';
import { unusableFile } from '../../dossier/files/open-files';
import { invalid } from '../../platform/problem';

const GZIP_MAGIC = '1f8b';

const refusal = (file: string, en: string) => invalid([file], { en, de: 'Die Datei wird nicht geschrieben.' });

/** Whether the file holds an earlier backup. Any other content is refused: a mistyped name must not cost a dossier. */
async function holdsBackup(file: string): Promise<boolean> {
  const existing = await open(file).catch(() => undefined);
  if (!existing) return false;
  const { buffer, bytesRead } = await existing
    .read(Buffer.alloc(2))
    .catch(unusableFile(file))
    .finally(() => existing.close());
  if (bytesRead === 0 || buffer.toString('hex') === GZIP_MAGIC) return bytesRead > 0;
  throw refusal(file, 'This file exists and is no backup, so it is not replaced.');
}

async function writeStore(target: Writable, replaced: string | undefined) {
  const { withStore } = await import('../with-store.js');
  const { Backups } = await import('../../operation/backup/backups.js');
  return withStore(async (store) => {
    const backups = store.get(Backups);
    if (await backups.isStoreEmpty()) {
      const doubt = 'The store is empty. Is DATABASE_URL or BEBU_DATA_DIR right?';
      if (replaced) throw refusal(replaced, `This backup is not replaced. ${doubt}`);
      console.error(`Warning: ${doubt}`);
    }
    return backups.write(target);
  });
}

export function register(program: Command): void {
  program
    .command('backup')
    .description('write a consistent copy of the whole store, while it is in use')
    .argument('<file>', 'appears only once it is complete')
    .action(async (file: string) => {
      if (!existsSync(dirname(file))) throw refusal(file, `There is no folder ${dirname(file)}.`);
      const replaced = (await holdsBackup(file)) ? file : undefined;
      const partial = `${file}.${process.pid}.partial`;
      const target = (await open(partial, 'wx', 0o600).catch(unusableFile(file))).createWriteStream({ flush: true });
      try {
        const { takenAt } = await writeStore(target, replaced);
        await rename(partial, file);
        console.log(`Saved the state of ${takenAt} in ${file}.`);
      } finally {
        target.destroy();
        await rm(partial, { force: true });
      }
    });
}
