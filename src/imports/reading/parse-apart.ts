import { on } from 'node:events';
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

const IDLE_MS = 60_000;

/** A thread waits a while for the next file, such as the import after its preview, and then gives its memory back. */
let idle: { thread: Worker; timer: NodeJS.Timeout } | undefined;

function takeThread(): Worker {
  const waiting = idle;
  idle = undefined;
  clearTimeout(waiting?.timer);
  waiting?.thread.ref();
  // A thread cannot run TypeScript, so it takes the built file even where this one runs from source.
  const file = shippedPath('dist/src/imports/reading/parse-thread.js');
  return (
    waiting?.thread ??
    new Worker(file, { resourceLimits: { maxOldGenerationSizeMb: 1024, maxYoungGenerationSizeMb: 128 } })
  );
}

export async function endIdleThread(): Promise<void> {
  if (idle) await takeThread().terminate();
}

function putBack(thread: Worker): void {
  void endIdleThread();
  thread.unref();
  idle = { thread, timer: setTimeout(() => void endIdleThread(), IDLE_MS).unref() };
}

/** Parses on a thread of its own, whose memory is capped: no file can stall or end the process that serves orders. */
export async function parseApart(file: string, request: ParseRequest, progress?: Progress): Promise<Parsed> {
  const thread = takeThread();
  thread.postMessage(request);
  try {
    for await (const [message] of on(thread, 'message') as AsyncIterable<[Message]>) {
      if ('share' in message) {
        progress?.(message.share);
        continue;
      }
      putBack(thread);
      if ('parsed' in message) return message.parsed;
      throw new UnusableFiles([{ file, ...message }]);
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
  }
  throw new UnusableFiles([{ file, cause: TOO_MUCH }]);
}
