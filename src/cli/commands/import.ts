import { Argument, type Command, InvalidArgumentError } from 'commander';
import { COMMAND_LINE } from '../../access/actor';
import { readLimited } from '../../dossier/files/open-files';
import { type Answers, lineQuestionKey } from '../../imports/bulletins/locate-la';
import { shownName } from '../../imports/file-name';
import { IMPORT_KINDS, type ImportKind, TABLE_LIMIT_MB } from '../../imports/kinds/kinds';
import { rejectionLines, reportData, reportLines } from '../../imports/printed-report';
import { parseApart } from '../../imports/reading/parse-apart';
import { UNUSABLE_INPUT } from '../exit-status';
import { formatOption } from '../options';
import { type ProgressBar, progressBar } from '../progress-bar';

interface Options {
  dryRun?: boolean;
  skipRejected?: boolean;
  prune?: boolean;
  line?: Answers;
  format: 'text' | 'json';
}

function addLine(input: string, earlier: Answers = {}): Answers {
  const [, laNumber, line] = /^(\d{1,6})=(\d{1,6})$/.exec(input) ?? [];
  if (laNumber === undefined || line === undefined) throw new InvalidArgumentError('Write it like 74=5622.');
  return { ...earlier, [lineQuestionKey(laNumber)]: line };
}

/** The file is read before the store is opened, so that an unusable one is refused at once. */
async function importFile(kind: ImportKind, path: string, options: Options, bar: ProgressBar) {
  const { dryRun, skipRejected, prune, line: answers, format } = options;
  const request = { kind, bytes: await readLimited(path, TABLE_LIMIT_MB), withItems: dryRun && format === 'json' };
  bar.show('Reading', 0);
  const parsed = await parseApart(path, request, (share) => bar.show('Reading', share));
  const progress = (share: number) => bar.show(dryRun ? 'Comparing' : 'Storing', share);
  progress(0);
  const { withStore } = await import('../with-store.js');
  const { Importer } = await import('../../imports/importer.js');
  const how = { file: shownName(path), by: COMMAND_LINE, dryRun, skipRejected, prune, answers, progress };
  return withStore((store) => store.get(Importer).run(parsed, how));
}

export function register(program: Command): void {
  program
    .command('import')
    .summary('read a table into the register, or into drafts')
    .description(
      'Reads CSV, TSV or xlsx. ril100, places, lines and crossings fill the reference register; la and radio-gaps ' +
        'make one bundle of drafts. If a row is rejected, nothing is stored and the exit status is 2.',
    )
    .addArgument(new Argument('<kind>', 'what the table holds').choices(IMPORT_KINDS))
    .argument('<file>', `at most ${TABLE_LIMIT_MB} MB`)
    .option('--dry-run', 'store nothing; with --format json, list the records as read')
    .option('--skip-rejected', 'store the sound rows even if others are rejected')
    .option('--prune', "remove the register's entries of this kind that the file does not list")
    .option('--line <la=line>', "which line a La's number stands for, such as 74=5622 (repeats)", addLine)
    .addOption(formatOption())
    .action(async (kind: ImportKind, path: string, options: Options) => {
      const bar = progressBar();
      const { id, report, items } = await importFile(kind, path, options, bar).finally(() => bar.clear());
      if (options.format === 'json')
        console.log(JSON.stringify(reportData(report, options.dryRun ? items : undefined)));
      else console.log(reportLines(report, `/imports/runs/${id}`).join('\n'));
      for (const line of rejectionLines(path, report)) console.error(line);
      if (report.rejectedCount > 0 && !options.skipRejected) {
        console.error('Mend these rows, or add --skip-rejected to store the others.');
        process.exitCode = UNUSABLE_INPUT;
      }
    });
}
