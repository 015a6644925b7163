import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeText } from '../dossier/files/decode-text';
import { TextError, UnusableFiles } from '../dossier/files/file-fault';
import { YamlTree } from '../dossier/files/yaml-tree';
import { readShape } from '../dossier/shapes/read-shape';
import type { Shape, ValueOf } from '../dossier/shapes/shape';
import { shippedPath } from '../shipped/paths';
import { formatPath } from '../values/fault';

function rulebookFolders(): string[] {
  const own = process.env.BEBU_RULEBOOK_DIR;
  if (own && !existsSync(own)) {
    const cause = { en: 'BEBU_RULEBOOK_DIR names no folder.', de: 'BEBU_RULEBOOK_DIR nennt keinen Ordner.' };
    throw new UnusableFiles([{ file: own, cause }]);
  }
  return [shippedPath('seeds', 'rulebook'), ...(own ? [own] : [])];
}

function readFile<S extends Shape>(file: string, shape: S): ValueOf<S> {
  try {
    const tree = new YamlTree(decodeText(readFileSync(file)));
    if (tree.faults[0]) throw tree.faults[0];
    const { value, faults } = readShape(shape, tree.roots[0]);
    if (!faults) return value;
    throw new UnusableFiles(
      faults.map(({ path, phrase }) => ({
        file,
        line: tree.lineOf(tree.roots[0], path),
        field: formatPath(path),
        cause: phrase,
      })),
    );
  } catch (error) {
    throw error instanceof TextError ? new UnusableFiles([{ file, line: error.line, cause: error.phrase }]) : error;
  }
}

/** Every YAML file in one folder of the rulebook: the shipped ones, then the operator's from `BEBU_RULEBOOK_DIR`. */
export function readRulebook<S extends Shape>(folder: string, shape: S): ValueOf<S>[] {
  return rulebookFolders()
    .map((root) => join(root, folder))
    .filter((path) => existsSync(path))
    .flatMap((path) =>
      readdirSync(path)
        .filter((name) => /\.ya?ml$/.test(name))
        .sort()
        .map((name) => readFile(join(path, name), shape)),
    );
}
