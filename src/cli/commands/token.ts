import type { Command } from 'commander';
import { COMMAND_LINE, parseLogin } from '../../access/actor';
import { parsedBy } from '../options';

export function register(program: Command): void {
  program
    .command('token')
    .description('print a new bearer token for a user')
    .argument('<login>', "the user's login", parsedBy(parseLogin))
    .action(async (login: string) => {
      const { withStore } = await import('../with-store.js');
      const { Credentials } = await import('../../access/credentials.js');
      console.log(await withStore((store) => store.get(Credentials).issue('token', login, COMMAND_LINE)));
    });
}
