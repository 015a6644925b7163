import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import type { Phrase } from '../../values/phrase';
import type { Dossier } from '../document';
import { type FileFault, UnusableFiles } from './file-fault';
import { type DossierFile, readDossier } from './read-dossier';

const DOSSIER_LIMIT_MB = 100;

const CAUSES: Record<string, Phrase> = {
  ENOENT: { en: 'There is no such file.', de: 'Die Datei gibt es nicht.' },
  EISDIR: { en: 'This is a folder, not a file.', de: 'Das ist ein Ordner.' },
  EACCES: { en: 'You may not read this file.', de: 'Die Datei darf nicht gelesen werden.' },
};

/** The bytes of a file or pipe. One past the limit is refused without reading on. */
export async function readLimited(file: string, limitMb: number): Promise<Buffer> {
  const limit = limitMb * 1024 * 1024;
  let cause: Phrase = {
    en: `The file is larger than the limit of ${limitMb} MB.`,
    de: `Die Datei ist größer als ${limitMb} MB.`,
  };
  try {
    if ((await stat(file)).size <= limit) {
      const chunks = (await createReadStream(file, { end: limit, highWaterMark: 1 << 20 }).toArray()) as Buffer[];
      const bytes = Buffer.concat(chunks);
      if (bytes.length <= limit) return bytes;
    }
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    cause = CAUSES[code] ?? { en: message, de: message };
  }
  throw new UnusableFiles([{ file, cause }]);
}

export async function openDossier(paths: readonly string[]): Promise<Dossier> {
  const files: DossierFile[] = [];
  const faults: FileFault[] = [];
  for (const name of paths) {
    try {
      files.push({ name, bytes: await readLimited(name, DOSSIER_LIMIT_MB) });
    } catch (error) {
      if (!(error instanceof UnusableFiles)) throw error;
      faults.push(...error.faults);
    }
  }
  return readDossier(files, faults);
}
