import { format } from 'node:util';
import { runCommand } from '../../src/cli/program';

/**
 * As `runBebu`, but in this process, which spares the seconds that a new one takes to load. One call at a time, and
 * only on a database that is running.
 */
export async function callBebu(args, { env }) {
  const printed = { stdout: '', stderr: '' };
  const [{ log, error }, { write }, before] = [console, process.stdout, process.env];
  console.log = (...parts) => (printed.stdout += `${format(...parts)}\n`);
  console.error = (...parts) => (printed.stderr += `${format(...parts)}\n`);
  process.stdout.write = (text) => Boolean((printed.stdout += text));
  process.env = { ...before, DATABASE_URL: '', ...env };
  try {
    await runCommand(args);
    return { status: process.exitCode ?? 0, ...printed };
  } finally {
    Object.assign(console, { log, error });
    Object.assign(process.stdout, { write });
    Object.assign(process, { env: before, exitCode: undefined });
  }
}
