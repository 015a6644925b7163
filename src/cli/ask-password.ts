import { text } from 'node:stream/consumers';
import { assertRepeated, assertUsablePassword } from '../access/new-password';

/** From standard input if told so, else from a terminal. Nothing where there is none, or the answer is empty. */
export async function askPassword(message: string, isOnStdin = false): Promise<string | undefined> {
  if (isOnStdin) return (await text(process.stdin)).replace(/\r?\n$/, '');
  if (!process.stdin.isTTY) return undefined;
  const { default: prompt } = await import('@inquirer/password');
  const password = await prompt({ message }, { output: process.stderr });
  if (password === '') return undefined;
  assertUsablePassword(password);
  assertRepeated(password, await prompt({ message: 'Once more:' }, { output: process.stderr }), 'password');
  return password;
}
