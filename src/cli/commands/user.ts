import { type Command, InvalidArgumentError } from 'commander';
import { COMMAND_LINE, parseEmail, parseLogin, parseName, type Role, ROLES } from '../../access/actor';
import { invalid } from '../../platform/problem';
import { parseDeskCode } from '../../values/codes';
import { askPassword } from '../ask-password';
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

async function add(login: string, { role: roles, workplace: workplaces, name, email, passwordStdin }: Options) {
  const password = await askPassword('Password (empty for tokens only):', passwordStdin);
  const user = { login, name: name === '' ? undefined : name, roles, workplaces, email, password };
  const { withStore } = await import('../with-store.js');
  const { Users } = await import('../../access/users.js');
  await withStore((store) => store.get(Users).add(user, COMMAND_LINE));
  console.log(`Added ${login}${password === undefined ? ', with no password' : ''}.`);
  if (password === undefined) console.error(`To let them sign in to the pages: bebu user password ${login}`);
  if (roles.includes('dispatcher') && !workplaces) console.error('Without --workplace they can give no order.');
}

async function setPassword(login: string, { passwordStdin }: Pick<Options, 'passwordStdin'>) {
  const password = await askPassword('New password:', passwordStdin);
  if (password === undefined) {
    throw invalid(['password'], { en: 'Type one on a terminal, or use --password-stdin.', de: 'Das Passwort fehlt.' });
  }
  const { withStore } = await import('../with-store.js');
  const { Users } = await import('../../access/users.js');
  await withStore((store) => store.get(Users).setPassword(login, password, COMMAND_LINE));
  console.log(`Set the password of ${login}, and ended their sessions.`);
}

export function register(program: Command): void {
  const user = program.command('user').description('add a user, or set a password');
  user
    .command('add')
    .description('add a user; without a password they have tokens only')
    .argument('<login>', 'what they sign in with', parsedBy(parseLogin))
    .requiredOption('--role <role...>', `${ROLES.join(', ')}; may be repeated`, collected(parseRole))
    .option('--workplace <code...>', 'a desk at which a dispatcher may act; may be repeated', collected(parseDeskCode))
    .option('--name <name>', 'as it is printed on orders (default: the login)', parsedBy(parseName))
    .option('--email <address>', 'where reminders go', parsedBy(parseEmail))
    .option('--password-stdin', 'read the password from standard input')
    .action(add);
  user
    .command('password')
    .description('set a new password, as for an admin who has lost theirs')
    .argument('<login>', "the user's login", parsedBy(parseLogin))
    .option('--password-stdin', 'read the password from standard input')
    .action(setPassword);
}
