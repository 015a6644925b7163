import { execFileSync } from 'node:child_process';

const EXTRACT = `
  import { buffer } from 'node:stream/consumers';
  import { extractText } from 'unpdf';
  const { text } = await extractText(new Uint8Array(await buffer(process.stdin)));
  console.log(JSON.stringify(text));`;

/** The text of each page, as a PDF reader finds it. PDF.js is an ES module, so it runs outside jest. */
export const pdfPages = (bytes) =>
  JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', EXTRACT], {
      input: bytes,
      cwd: __dirname,
      maxBuffer: 1 << 28,
    }),
  );

export const pdfText = (bytes) => pdfPages(bytes).join(' ').replace(/\s+/g, ' ');
