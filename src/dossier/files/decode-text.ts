import { isUtf8 } from 'node:buffer';
import { decode } from 'iconv-lite';
import { TextError } from './file-fault';

const MARKS: readonly [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** The first wins a tie. The three place the umlauts at different bytes, so German text tells them apart. */
const CODE_PAGES = ['windows-1252', 'cp850', 'macintosh'];
const PLAUSIBLE = /[äöüÄÖÜß]/g;
const POSSIBLE = /[éè§°–„“”\u00a0]/g;

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const head = [...bytes.subarray(0, 200)];
  const mostlyZero = (parity: number) =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length > head.length / 3;
  if (mostlyZero(1) !== mostlyZero(0)) return mostlyZero(1) ? 'utf-16le' : 'utf-16be';
  return undefined;
}

function codePageOf(bytes: Buffer): string {
  const beyondAscii = Buffer.from(bytes.filter((byte) => byte > 0x7f));
  const scores = CODE_PAGES.map((page) => {
    const text = decode(beyondAscii, page);
    return 3 * (text.match(PLAUSIBLE)?.length ?? 0) + (text.match(POSSIBLE)?.length ?? 0);
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? 'windows-1252';
}

function decodeNarrow(bytes: Buffer): string {
  const asUtf8 = bytes.toString('utf8');
  if (isUtf8(bytes)) return asUtf8;
  if (!/[äöüÄÖÜß–\ufeff]/.test(asUtf8)) return decode(bytes, codePageOf(bytes));
  const phrase = {
    en: 'The file is UTF-8, but this line is not. Retype its special characters and save the file as UTF-8.',
    de: 'Die Datei ist UTF-8, diese Zeile aber nicht. Bitte ihre Sonderzeichen neu eingeben und als UTF-8 speichern.',
  };
  throw new TextError(phrase, asUtf8.slice(0, asUtf8.indexOf('\ufffd')).split('\n').length);
}

/** A text file however it was saved: UTF-8, UTF-16, UTF-32, or a Windows, DOS or Mac code page. Lines end in `\n`. */
export function decodeText(bytes: Buffer): string {
  const wide = wideEncoding(bytes);
  if (!wide && bytes.subarray(0, 4096).includes(0)) {
    throw new TextError({ en: 'This is not a text file.', de: 'Das ist keine Textdatei.' });
  }
  const text = wide ? decode(bytes, wide) : decodeNarrow(bytes);
  // DOS programs end a file with Ctrl-Z.
  return (text.endsWith('\x1a') ? text.slice(0, -1) : text).replace(/^\ufeff+/, '').replace(/\r\r\n|\r\n?/g, '\n');
}
