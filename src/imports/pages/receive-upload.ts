import type { Request, Response } from 'express';
import multer, { MulterError } from 'multer';
import { invalid } from '../../platform/problem';
import { TABLE_LIMIT_MB } from '../kinds/kinds';

const LIMIT = TABLE_LIMIT_MB * 1024 * 1024;
const FORM_OVERHEAD = 64 * 1024;

const TOO_LARGE = {
  en: `The file is larger than the limit of ${TABLE_LIMIT_MB} MB.`,
  de: `Die Datei ist größer als ${TABLE_LIMIT_MB} MB.`,
};
const BROKEN = { en: 'The upload is incomplete.', de: 'Die Datei ist nicht vollständig angekommen.' };
const MISSING = { en: 'Choose a file.', de: 'Bitte eine Datei wählen.' };

const readForm = multer({
  limits: { fileSize: LIMIT + 1, files: 1, fields: 8, fieldSize: 1024 },
  defParamCharset: 'utf8',
}).single('file');

/** Reads the form into `request.body` and returns its file. One that is announced as too large is not read at all. */
export async function receiveUpload(request: Request, response: Response): Promise<{ name: string; bytes: Buffer }> {
  if (Number(request.get('Content-Length')) > LIMIT + FORM_OVERHEAD) throw invalid(['file'], TOO_LARGE);
  const error = await new Promise<unknown>((resolve) => void readForm(request, response, resolve));
  if (error)
    throw invalid(['file'], error instanceof MulterError && error.code === 'LIMIT_FILE_SIZE' ? TOO_LARGE : BROKEN);
  if (!request.file) throw invalid(['file'], MISSING);
  if (request.file.size > LIMIT) throw invalid(['file'], TOO_LARGE);
  return { name: request.file.originalname, bytes: request.file.buffer };
}
