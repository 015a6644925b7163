import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, CommanderError } from 'commander';
import { UnusableFiles } from '../dossier/files/file-fault';
import { Problem } from '../platform/problem';
import { shippedPath } from '../shipped/paths';
import { ValueError } from '../values/phrase';
import { FAILURE, UNUSABLE_INPUT } from './exit-status';

/** Each file in `commands/` exports this. It imports what is slow to load inside its action. */
interface CommandFile {
  register(program: Command): void;
}

async function parseAndRun(args: readonly string[]): Promise<void> {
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
    if (/\.[jt]s$/.test(name)) ((await import(`./commands/${name}`)) as CommandFile).register(program);
  }
  await program.parseAsync(args, { from: 'user' });
}

function exitStatusOf(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : UNUSABLE_INPUT;
  // Ctrl-C at a prompt.
  if (error instanceof Error && error.name === 'ExitPromptError') return UNUSABLE_INPUT;
  const isExpected = error instanceof UnusableFiles || error instanceof ValueError || error instanceof Problem;
  console.error(isExpected ? error.message : error);
  return isExpected && !(error instanceof Problem && error.status >= 500) ? UNUSABLE_INPUT : FAILURE;
}

/** Runs one command, and leaves its status in `process.exitCode`. */
export const runCommand = (args: readonly string[]): Promise<void> =>
  parseAndRun(args).catch((error: unknown) => {
    process.exitCode = exitStatusOf(error);
  });
