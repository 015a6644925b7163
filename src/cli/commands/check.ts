import { styleText } from 'node:util';
import type { Command } from 'commander';
import type { Report } from '../../checks/finding';
import type { Paint } from '../../checks/text-report';
import { type Day, dayOf } from '../../values/day';
import { FAULTS_FOUND } from '../exit-status';
import { atOption, formatOption } from '../options';

const paint: Paint = (style, text) =>
  process.stdout.isTTY && process.stdout.hasColors() ? styleText(style, text) : text;

const LINES_AT_ONCE = 1000;

/** One item to a line, because a whole country's report can be longer than a string may be. */
function* jsonLines({ at, ...lists }: Report): Iterable<string> {
  let before = `{"at": ${JSON.stringify(at)}`;
  for (const [name, items] of Object.entries(lists)) {
    yield `${before}, "${name}": [`;
    for (const [index, item] of items.entries()) yield JSON.stringify(item) + (index < items.length - 1 ? ',' : '');
    before = ']';
  }
  yield ']}';
}

async function print(lines: Iterable<string>): Promise<void> {
  const waiting: string[] = [];
  const flush = () => new Promise((done) => process.stdout.write(waiting.splice(0).join(''), done));
  for (const line of lines) if (waiting.push(`${line}\n`) === LINES_AT_ONCE) await flush();
  await flush();
}

export function register(program: Command): void {
  program
    .command('check')
    .description('find the contradictions in dossiers, with no database')
    .argument('<file...>', 'YAML or JSON files that together make one dossier')
    .addOption(atOption())
    .addOption(formatOption())
    .addHelpText('after', '\nExit status: 0 no error finding, 1 at least one, 2 unusable input or usage.')
    .action(async (files: string[], { at = dayOf(new Date()), format }: { at?: Day; format: string }) => {
      const { openDossier } = await import('../../dossier/files/open-files.js');
      const { Network } = await import('../../dossier/network.js');
      const { runChecks } = await import('../../checks/run-checks.js');
      const { textReport } = await import('../../checks/text-report.js');
      const { documents, reviews } = await openDossier(files);
      const network = new Network(documents, at);
      const report = runChecks(network, { records: { reviews } });
      await print(format === 'json' ? jsonLines(report) : textReport(network, report, paint));
      if (report.findings.some(({ severity }) => severity === 'error')) process.exitCode = FAULTS_FOUND;
    });
}
