import { type Command, Option } from 'commander';
import { dossierData, writeDossier } from '../../dossier/files/write-dossier';
import { Clock } from '../../platform/clock';
import type { Day } from '../../values/day';
import { atOption } from '../options';

export function register(program: Command): void {
  program
    .command('export')
    .description('print the dossier in force')
    .addOption(atOption())
    .addOption(new Option('--format <format>', 'how to print it').choices(['yaml', 'json']).default('yaml'))
    .action(async ({ at, format }: { at?: Day; format: string }) => {
      const { withStore } = await import('../with-store.js');
      const { Transfer } = await import('../../change-control/transfer.js');
      const dossier = await withStore((store) => store.get(Transfer).inForceOn(at ?? store.get(Clock).today()));
      process.stdout.write(
        format === 'json' ? `${JSON.stringify(dossierData(dossier), null, 2)}\n` : writeDossier(dossier),
      );
    });
}
