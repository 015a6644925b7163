import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { UnusableFiles } from '../dossier/files/file-fault';
import { Problem } from '../platform/problem';
import { shippedPath } from '../shipped/paths';
import { ValueError } from '../values/phrase';

const UNUSABLE_INPUT = 2;
const FAILURE = 3;

/** Each file in `commands/` exports this. It imports what is slow to load inside its action. */
interface CommandFile {
  register(program: Command): void;
}

async function main(): Promise<void> {
  const { version } = JSON.parse(readFileSync(shippedPath('package.json'), 'utf8')) as { version: string };
  const program = new Command('bebu')
    .description("A signal box's local documents as data, their contradictions, and written orders.")
    .version(version)
    .showHelpAfterError('Add --help to see the usage.')
    .addHelpText(
      'after',
      '\nEvery command but check uses DATABASE_URL, or else the embedded PostgreSQL in BEBU_DATA_DIR.' +
        '\nExit status: 0 done, 1 errors found, 2 unusable input or usage, 3 any other failure.',
    )
    .exitOverride();
  const folder = join(__dirname, 'commands');
  for (const name of readdirSync(folder).sort()) {
    if (name.endsWith('.js')) ((await import(`./commands/${name}`)) as CommandFile).register(program);
  }
  await program.parseAsync();
}

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : UNUSABLE_INPUT;
  const isExpected = error instanceof UnusableFiles || error instanceof ValueError || error instanceof Problem;
  console.error(isExpected ? error.message : error);
  return isExpected && !(error instanceof Problem && error.status >= 500) ? UNUSABLE_INPUT : FAILURE;
}

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough.
  if (error.code !== 'EPIPE') throw error;
});

main().catch((error: unknown) => {
  process.exitCode = exitStatusOf(error);
});
