import { hash } from 'node:crypto';
import { canonicalJson } from '../values/canonical-json';

export const sha256 = (bytes: Buffer | string): string => hash('sha256', bytes);

export const digestOf = (value: object): string => sha256(canonicalJson(value));
