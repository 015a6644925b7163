import { parentPort } from 'node:worker_threads';
import { TextError } from '../../dossier/files/file-fault';
import type { Phrase } from '../../values/phrase';
import { type Parsed, parseFile, type ParseRequest } from './parse-file';

export type Message = { share: number } | { parsed: Parsed } | { cause: Phrase; line?: number };

function post(message: Message): void {
  const batches = 'parsed' in message && 'batches' in message.parsed ? message.parsed.batches : undefined;
  parentPort?.postMessage(message, batches && [...batches.entries, ...batches.keys].map(({ buffer }) => buffer));
}

parentPort?.on('message', (request: ParseRequest) => {
  void parseFile(request, (share) => post({ share })).then(
    (parsed) => post({ parsed }),
    (error: unknown) => {
      if (!(error instanceof TextError)) throw error;
      post({ cause: error.phrase, line: error.line });
    },
  );
});
