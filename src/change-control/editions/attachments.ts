import { Injectable } from '@nestjs/common';
import { Database } from '../../platform/database';
import { sha256 } from '../../platform/digest';
import { ValueError } from '../../values/phrase';

export const ATTACHMENT_LIMIT_MB = 20;

const SIGNATURES = { pdf: '255044462d', png: '89504e470d0a1a0a', jpg: 'ffd8ff' };

export interface Attachment {
  sha256: string;
  /** Told from the bytes, never from the file's name. */
  extension: keyof typeof SIGNATURES;
  bytes: Buffer;
}

/** Annexes' files, kept for ever under their digest, so that an old edition still finds its own. */
@Injectable()
export class Attachments {
  constructor(private readonly db: Database) {}

  async keep(bytes: Buffer): Promise<string> {
    const start = bytes.toString('hex', 0, 8);
    const extension = Object.entries(SIGNATURES).find(([, signature]) => start.startsWith(signature))?.[0];
    if (!extension) {
      throw new ValueError({
        en: 'Expected a PDF, PNG or JPEG file.',
        de: 'Möglich sind PDF-, PNG- und JPEG-Dateien.',
      });
    }
    const digest = sha256(bytes);
    await this.db.query('INSERT INTO attachment VALUES ($1, $2, $3) ON CONFLICT DO NOTHING', [
      digest,
      extension,
      bytes,
    ]);
    return digest;
  }

  /** A dossier file names attachments without holding them, so some may be missing. */
  find(digests: readonly string[]): Promise<Attachment[]> {
    return this.db.query('SELECT sha256, extension, bytes FROM attachment WHERE sha256 = ANY ($1)', [digests]);
  }
}
