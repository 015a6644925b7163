import { createHash } from 'node:crypto';
import { stringify } from 'safe-stable-stringify';

export const sha256 = (bytes: Buffer | string): string => createHash('sha256').update(bytes).digest('hex');

/** The SHA-256 of a value as JSON with sorted keys, so that it survives storage as jsonb. */
export const digestOf = (value: object): string => sha256(stringify(value));
