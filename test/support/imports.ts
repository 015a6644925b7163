import { COMMAND_LINE } from '../../src/access/actor';
import { Importer } from '../../src/imports/importer';
import { parseApart } from '../../src/imports/reading/parse-apart';

/** Imports text or bytes into a running Bebu as the command line would. Returns the report with its `id`. */
export async function importInto(bebu, kind, content, options = {}) {
  const parsed = await parseApart('tabelle.csv', { kind, bytes: Buffer.from(content) });
  const { report, ...rest } = await bebu
    .get(Importer)
    .run(parsed, { file: 'tabelle.csv', by: COMMAND_LINE, ...options });
  return { ...report, ...rest };
}
