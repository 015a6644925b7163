import type { Command } from 'commander';
import { decodeText } from '../../dossier/files/decode-text';
import { readLimited } from '../../dossier/files/open-files';
import { formatHead, type Head, parseHeads } from '../../operation/verify/chains';
import { invalid } from '../../platform/problem';
import { FAULTS_FOUND } from '../exit-status';

async function headsIn(file: string): Promise<Head[]> {
  const text = decodeText(await readLimited(file, 100));
  const heads = parseHeads(text);
  const expected = Number(/ entries in (\d+) chains/.exec(text)?.[1]);
  if (heads.length === expected || (heads.length > 0 && Number.isNaN(expected))) return heads;
  throw invalid([file], {
    en: 'This is not the whole of what "bebu verify" printed.',
    de: 'Die Datei ist unvollständig.',
  });
}

export function register(program: Command): void {
  program
    .command('verify')
    .summary('check the journal, and what is stored against it')
    .description(
      "Checks the journal's chains, and the stored editions and orders against them. Exit 1 on damage. " +
        "Prints the chains' heads: keep them elsewhere, and give them back later to notice a journal that was cut short.",
    )
    .option('--heads <file>', 'what an earlier run printed')
    .action(async (options: { heads?: string }) => {
      const earlier = options.heads === undefined ? [] : await headsIn(options.heads);
      const { withStore } = await import('../with-store.js');
      const { Verifier } = await import('../../operation/verify/verifier.js');
      const { damage, heads } = await withStore((store) => store.get(Verifier).verify(earlier));
      const entries = heads.reduce((sum, { position }) => sum + position, 0);
      const verdict = `${damage.length > 0 ? 'Damaged' : 'Intact'}: ${entries} entries in ${heads.length} chains.`;
      console.log([...heads.map(formatHead), ...damage.map((what) => `damage: ${what}`), verdict].join('\n'));
      if (damage.length > 0) process.exitCode = FAULTS_FOUND;
    });
}
