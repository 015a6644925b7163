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
  EACCES: { en: 'You may not open this file.', de: 'Die Datei darf nicht gelesen werden.' },
};

/** For `.catch`: turns the system's complaint about a file into ours. */
export const unusableFile =
  (file: string) =>
  (error: unknown): never => {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UnusableFiles([{ file, cause: CAUSES[code] ?? { en: message, de: message } }]);
  };

/** The bytes of a file or pipe. One past the limit is refused without reading on. */
export async function readLimited(file: string, limitMb: number): Promise<Buffer> {
  const limit = limitMb * 1024 * 1024;
  if ((await stat(file).catch(unusableFile(file))).size <= limit) {
    const chunks = await createReadStream(file, { end: limit, highWaterMark: 1 << 20 })
      .toArray()
      .catch(unusableFile(file));
    const bytes = Buffer.concat(chunks as Buffer[]);
    if (bytes.length <= limit) return bytes;
  }
  const cause = {
    en: `The file is larger than the limit of ${limitMb} MB.`,
    de: `Die Datei ist größer als ${limitMb} MB.`,
  };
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
