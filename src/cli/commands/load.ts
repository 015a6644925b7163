import type { Command } from 'commander';
import { COMMAND_LINE } from '../../access/actor';
import { openDossier } from '../../dossier/files/open-files';

export function register(program: Command): void {
  program
    .command('load')
    .summary('take over existing documents')
    .description(
      'Stores the documents of dossier files as they are, faults included, all or nothing. ' +
        'One that is stored already and differs becomes a draft.',
    )
    .argument('<file...>', 'YAML or JSON in the format bebu/1')
    .action(async (files: string[]) => {
      const dossier = await openDossier(files);
      const { withStore } = await import('../with-store.js');
      const { Transfer } = await import('../../change-control/transfer.js');
      const { added, unchanged, drafts, reviews } = await withStore((store) =>
        store.get(Transfer).load(dossier, COMMAND_LINE),
      );
      console.log(
        `Documents: ${added} added, ${unchanged} unchanged, ${drafts.length} as drafts. Reviews: ${reviews} added.`,
      );
      for (const { subject, key, number, id } of drafts) {
        console.log(`${subject} ${key} differs from the stored one: draft ${number} (${id}) waits for approval.`);
      }
    });
}
