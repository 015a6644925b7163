import { basename, join, resolve } from 'node:path';

const aboveSource = resolve(__dirname, '../..');
const root = basename(aboveSource) === 'dist' ? resolve(aboveSource, '..') : aboveSource;

/** A file shipped with Bebu, found alike from `src` and from `dist/src`. */
export const shippedPath = (...parts: string[]): string => join(root, ...parts);
