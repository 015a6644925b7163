import { existsSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Check } from './check';

/** Each group is a folder beside this file. Each file in it exports one `check`, so a new one needs no registering. */
export const GROUPS = {
  book: { en: 'The book against itself', de: 'Das Buch in sich' },
  plant: { en: 'The book against the plant', de: 'Buch und Anlage' },
  rulebook: { en: 'Documents against the rulebook and each other', de: 'Regelwerk und andere Unterlagen' },
  'radio-and-la': { en: 'Radio and La', de: 'Funk und La' },
  process: { en: 'Process', de: 'Verfahren' },
};
export type Group = keyof typeof GROUPS;

const load = createRequire(__filename);

function checksOf(group: Group): (Check & { group: Group })[] {
  const folder = join(__dirname, group);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((file) => /^[a-z-]+\.[jt]s$/.test(file))
    .sort()
    .map((file) => ({ ...(load(join(folder, file)) as { check: Check }).check, group }));
}

export const CHECKS = (Object.keys(GROUPS) as Group[]).flatMap(checksOf);

const BY_NAME = new Map(CHECKS.map((check) => [check.name, check]));

export const checkNamed = (name: string): Check | undefined => BY_NAME.get(name);
