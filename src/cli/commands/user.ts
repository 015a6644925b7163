import { text } from 'node:stream/consumers';
import { type Command, InvalidArgumentError } from 'commander';
import { COMMAND_LINE, parseEmail, parseLogin, type Role, ROLES } from '../../access/actor';
import { invalid } from '../../platform/problem';
import { parseDeskCode } from '../../values/codes';
import { parseText } from '../../values/text';
import { parsedBy } from '../options';

interface Options {
  role: Role[];
  workplace?: string[];
  name?: string;
  email?: string;
  passwordStdin?: boolean;
}

const collected =
  <T>(parse: (input: string) => T) =>
  (input: string, earlier: T[] = []): T[] => [...earlier, ...input.split(',').map(parsedBy(parse))];

function parseRole(input: string): Role {
  const role = ROLES.find((known) => known === input.trim().toLowerCase());
  if (role) return role;
  throw new InvalidArgumentError(`The roles are ${ROLES.join(', ')}.`);
}

async function askPassword({ passwordStdin }: Options): Promise<string | undefined> {
  if (passwordStdin) return (await text(process.stdin)).replace(/\r?\n$/, '');
  if (!process.stdin.isTTY) return undefined;
  const { default: prompt } = await import('@inquirer/password');
  const ask = (message: string) => prompt({ message }, { output: process.stderr });
  const password = await ask('Password (empty for tokens only):');
  if (password === '') return undefined;
  if (password === (await ask('Once more:'))) return password;
  throw invalid(['password'], { en: 'The two differ.', de: 'Die Eingaben sind verschieden.' });
}

export function register(program: Command): void {
  program
    .command('user')
    .description('manage users')
    .command('add')
    .description('add a user; without a password they have tokens only')
    .argument('<login>', 'what they sign in with', parsedBy(parseLogin))
    .requiredOption('--role <role...>', `${ROLES.join(', ')}; may be repeated`, collected(parseRole))
    .option('--workplace <code...>', 'a desk at which a dispatcher may act; may be repeated', collected(parseDeskCode))
    .option(
      '--name <name>',
      'as it is printed on orders (default: the login)',
      parsedBy((input) => parseText(input, 80)),
    )
    .option('--email <address>', 'where reminders go', parsedBy(parseEmail))
    .option('--password-stdin', 'read the password from standard input')
    .action(async (login: string, options: Options) => {
      const { role: roles, workplace: workplaces, name = '', email } = options;
      const user = { login, name: name || login, roles, workplaces, email, password: await askPassword(options) };
      const { withStore } = await import('../with-store.js');
      const { Users } = await import('../../access/users.js');
      await withStore((store) => store.get(Users).add(user, COMMAND_LINE));
      console.log(`Added ${login}${user.password === undefined ? ', with no password' : ''}.`);
      if (roles.includes('dispatcher') && !workplaces) console.error('Without --workplace they can give no order.');
    });
}
