import { basename } from 'node:path';
import { TextError } from '../../dossier/files/file-fault';

const UNPACKED_LIMIT_MB = 200;

export interface Sheet {
  name: string;
  rows: string[][];
}

export const isZip = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === '504b0304';

/** The container of .xls files, and of workbooks with a password. */
export const isCompoundFile = (bytes: Buffer): boolean => bytes.toString('hex', 0, 4) === 'd0cf11e0';

export const UNREADABLE_WORKBOOK = {
  en: 'This workbook is damaged, has a password, or is not in the xlsx format. Save it as xlsx or CSV.',
  de: 'Diese Arbeitsmappe ist beschädigt, hat ein Kennwort oder ist keine xlsx-Datei. Bitte als xlsx oder CSV speichern.',
};

interface Survey {
  /** The workbook's list of sheets and its links to their parts. */
  index: string;
  /** Addresses such as `B2`, by the name of the sheet's part. */
  errorCells: Map<string, string[]>;
}

const ERROR_CELL = /<(?:\w+:)?c (?=[^<>]*\bt="e")[^<>]*\br="([A-Z]+\d+)"[^<>]*>/g;
const INDEX_PARTS = /^xl\/(?:workbook\.xml|_rels\/workbook\.xml\.rels)$/;

/** Adds up the sizes that the archive declares, then lets yauzl prove them: it stops a part that outgrows its size. */
async function survey(bytes: Buffer): Promise<Survey> {
  const { fromBufferPromise } = await import('yauzl');
  const archive = await fromBufferPromise(bytes);
  const entries = [];
  let size = 0;
  for await (const entry of archive.eachEntry()) {
    entries.push(entry);
    size += entry.uncompressedSize;
    if (size > UNPACKED_LIMIT_MB * 1024 * 1024) {
      throw new TextError({
        en: `The workbook unpacks to more than the limit of ${UNPACKED_LIMIT_MB} MB.`,
        de: `Die Arbeitsmappe ist entpackt größer als ${UNPACKED_LIMIT_MB} MB.`,
      });
    }
  }
  const found: Survey = { index: '', errorCells: new Map() };
  for (const entry of entries) {
    const cells: string[] = [];
    let tail = '';
    for await (const chunk of (await archive.openReadStreamPromise(entry)).setEncoding(
      'utf8',
    ) as AsyncIterable<string>) {
      if (INDEX_PARTS.test(entry.fileName)) found.index += chunk;
      const text = tail + chunk;
      if (text.includes('t="e"')) cells.push(...[...text.matchAll(ERROR_CELL)].map(([, ref = '']) => ref));
      tail = text.slice(-200);
    }
    if (cells.length > 0) found.errorCells.set(basename(entry.fileName), cells);
  }
  return found;
}

/** The library reads a cell such as #REF! as empty, by which a La's speed would be lost without a word. */
function markErrors(sheets: readonly Sheet[], { index, errorCells }: Survey): void {
  if (errorCells.size === 0) return;
  const links = index.match(/<Relationship [^<>]*>/g) ?? [];
  [...index.matchAll(/<(?:\w+:)?sheet [^<>]*:id=("[^"]*")/g)].forEach(([, id = ''], position) => {
    const part = /Target="([^"]*)"/.exec(links.find((link) => link.includes(`Id=${id}`)) ?? '')?.[1] ?? '';
    for (const ref of errorCells.get(basename(part)) ?? []) {
      const column = Buffer.from(ref.replace(/\d+/, '')).reduce((sum, letter) => sum * 26 + letter - 64, 0) - 1;
      const cells = sheets[position]?.rows[Number(ref.replace(/\D+/, '')) - 1];
      if (cells && column < cells.length) cells[column] = '#ERROR';
    }
  });
}

/** A cell as its user sees it: a date cell as its day and time, a number without the noise of binary fractions. */
function textOf(cell: unknown): string {
  if (cell instanceof Date) {
    const minute = new Date(Math.round(cell.getTime() / 60_000) * 60_000);
    return Number.isNaN(minute.getTime()) ? '#' : minute.toISOString().slice(0, 16).replace('T00:00', '');
  }
  if (typeof cell === 'number') return String(Number(cell.toPrecision(15)));
  return typeof cell === 'string' || typeof cell === 'boolean' ? String(cell) : '';
}

export async function readWorkbook(bytes: Buffer): Promise<Sheet[]> {
  try {
    const found = await survey(bytes);
    const { default: readXlsx } = await import('read-excel-file/node');
    const sheets = (await readXlsx(bytes)).map(({ sheet, data }) => ({
      name: sheet,
      rows: data.map((cells) => cells.map(textOf)),
    }));
    markErrors(sheets, found);
    return sheets;
  } catch (error) {
    throw error instanceof TextError ? error : new TextError(UNREADABLE_WORKBOOK);
  }
}
