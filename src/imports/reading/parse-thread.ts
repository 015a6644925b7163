import { parentPort } from 'node:worker_threads';
import { TextError } from '../../dossier/files/file-fault';
import type { Phrase } from '../../values/phrase';
import { type Parsed, parseFile, type ParseRequest } from './parse-file';

export type Message = { share: number } | { parsed: Parsed } | { cause: Phrase; line?: number };

const post = (message: Message): void => parentPort?.postMessage(message);

parentPort?.on('message', (request: ParseRequest) => {
  void parseFile(request, (share) => post({ share })).then(
    (parsed) => post({ parsed }),
    (error: unknown) => {
      if (!(error instanceof TextError)) throw error;
      post({ cause: error.phrase, line: error.line });
    },
  );
});
