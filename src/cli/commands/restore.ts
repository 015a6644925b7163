import { open } from 'node:fs/promises';
import type { Command } from 'commander';
import { COMMAND_LINE } from '../../access/actor';
import { unusableFile } from '../../dossier/files/open-files';

const WARNING =
  'Warning: order codes given after that moment are not in the backup, and may be given again. Ask each desk for ' +
  'its last code, and move its counter past it: on the admin\'s page "Zähler", or with "bebu counter".';

export function register(program: Command): void {
  program
    .command('restore')
    .description('fill an empty store from a backup, all or nothing')
    .argument('<file>', 'written by "bebu backup", of this or an earlier version')
    .action(async (file: string) => {
      const source = await open(file).catch(unusableFile(file));
      try {
        await source.read(Buffer.alloc(1), 0, 1, 0).catch(unusableFile(file));
        const { withStore } = await import('../with-store.js');
        const { Backups } = await import('../../operation/backup/backups.js');
        const { takenAt } = await withStore((store) =>
          store.get(Backups).restore(source.createReadStream(), COMMAND_LINE),
        );
        console.log(`Restored the state of ${takenAt}.`);
        console.error(WARNING);
      } finally {
        await source.close();
      }
    });
}
