import { Worker } from 'node:worker_threads';
import { UnusableFiles } from '../../dossier/files/file-fault';
import { shippedPath } from '../../shipped/paths';
import type { Progress } from '../table/read-table';
import type { Parsed, ParseRequest } from './parse-file';
import type { Message } from './parse-thread';

const TOO_MUCH = {
  en: 'The table has too many cells to be read. Remove cells far outside it, or save it as CSV in parts.',
  de: 'Die Tabelle hat zu viele Zellen. Bitte weit außerhalb liegende Zellen löschen oder in Teilen als CSV speichern.',
};

/** Parses on a thread of its own, whose memory is capped: no file can stall or end the process that serves orders. */
export function parseApart(file: string, request: ParseRequest, progress?: Progress): Promise<Parsed> {
  return new Promise((resolve, reject) => {
    // A thread cannot run TypeScript, so it takes the built file even where this one runs from source.
    new Worker(shippedPath('dist/src/imports/reading/parse-thread.js'), {
      workerData: request,
      resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 128 },
    })
      .on('message', (message: Message) => {
        if ('share' in message) progress?.(message.share);
        else if ('parsed' in message) resolve(message.parsed);
        else reject(new UnusableFiles([{ file, ...message }]));
      })
      .on('error', (error: NodeJS.ErrnoException) =>
        reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new UnusableFiles([{ file, cause: TOO_MUCH }]) : error),
      )
      .on('exit', () => reject(new Error('The reading thread ended without an answer.')));
  });
}
