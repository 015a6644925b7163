import { createHash } from 'node:crypto';
import { canonicalJson } from '../values/canonical-json';

export const sha256 = (bytes: Buffer | string): string => createHash('sha256').update(bytes).digest('hex');

export const digestOf = (value: object): string => sha256(canonicalJson(value));
