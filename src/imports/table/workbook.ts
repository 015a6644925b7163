import { finished } from 'node:stream/promises';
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

/** Adds up the sizes that the archive declares, then lets yauzl prove them: it stops a part that outgrows its size. */
async function vetUnpackedSize(bytes: Buffer): Promise<void> {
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
  for (const entry of entries) await finished((await archive.openReadStreamPromise(entry)).resume());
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
    await vetUnpackedSize(bytes);
    const { default: readXlsx } = await import('read-excel-file/node');
    const sheets = await readXlsx(bytes);
    return sheets.map(({ sheet, data }) => ({ name: sheet, rows: data.map((cells) => cells.map(textOf)) }));
  } catch (error) {
    throw error instanceof TextError ? error : new TextError(UNREADABLE_WORKBOOK);
  }
}
