import { type Command, Option } from 'commander';
import { COMMAND_LINE } from '../../access/actor';
import { parseDeskCode } from '../../values/codes';
import { parseInteger, parseText } from '../../values/text';
import { parsedBy } from '../options';

interface Options {
  channel: 'paper' | 'digital';
  reason: string;
  wrapped?: boolean;
}

export function register(program: Command): void {
  program
    .command('counter')
    .description("move a workplace's order counter forward, as after a restore")
    .argument('<workplace>', "the workplace's code", parsedBy(parseDeskCode))
    .argument(
      '<last>',
      'the last number that the desk has given',
      parsedBy((input) => parseInteger(input, 1, 9999)),
    )
    .requiredOption('--reason <text>', 'goes into the journal', parsedBy(parseText))
    .addOption(
      new Option('--channel <channel>', 'which of its counters').choices(['paper', 'digital']).default('paper'),
    )
    .option('--wrapped', 'the count has passed its highest number and begun again')
    .action(async (workplace: string, last: number, options: Options) => {
      const { withStore } = await import('../with-store.js');
      const { Counters } = await import('../../admin/counters.js');
      await withStore((store) => store.get(Counters).advance({ workplace, last, ...options }, COMMAND_LINE));
      console.log(`${workplace} goes on after ${last}.`);
    });
}
