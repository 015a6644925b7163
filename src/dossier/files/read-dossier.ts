import { isDeepStrictEqual } from 'node:util';
import { EXPECTED, type Fault, formatPath, isRecord, type Path } from '../../values/fault';
import { type Document, type Dossier, FORMAT, KINDS, readDocument, refOf, SUBJECTS } from '../document';
import { reviewShape } from '../documents/bulletins';
import { type Reading, readShape, unknownKey } from '../shapes/read-shape';
import { decodeText } from './decode-text';
import { type FileFault, TextError, UnusableFiles } from './file-fault';
import { YamlTree } from './yaml-tree';

export interface DossierFile {
  name: string;
  bytes: Buffer;
}

const TOP_KEYS = ['format', '$schema', ...SUBJECTS.map((subject) => KINDS[subject].list), 'reviews'];

const NO_DOSSIER = {
  en: `This is not a dossier. A dossier is YAML or JSON with "format: ${FORMAT}".`,
  de: `Das ist kein Dossier. Ein Dossier ist YAML oder JSON mit „format: ${FORMAT}“.`,
};

class DossierReader {
  readonly dossier: Dossier = { documents: [] };
  readonly faults: FileFault[] = [];
  private readonly editions = new Map<string, { document: Document; root: unknown }>();

  readFile({ name: file, bytes }: DossierFile): void {
    const found: FileFault[] = [];
    try {
      const tree = new YamlTree(decodeText(bytes));
      const roots = tree.roots.filter((root) => root !== null);
      if (roots.length === 0) throw new TextError({ ...NO_DOSSIER, en: `The file is empty. ${NO_DOSSIER.en}` }, 1);
      for (const { line, phrase } of tree.faults) found.push({ file, line, cause: phrase });
      for (const root of roots) {
        for (const { path, phrase } of this.readRoot(root, file, (path) => tree.lineOf(root, path))) {
          found.push({ file, line: tree.lineOf(root, path), field: formatPath(path), cause: phrase });
        }
      }
    } catch (error) {
      if (!(error instanceof TextError)) throw error;
      found.push({ file, line: error.line, cause: error.phrase });
    }
    for (const fault of found.sort((a, b) => (a.line ?? 0) - (b.line ?? 0))) this.faults.push(fault);
  }

  private *readRoot(root: unknown, file: string, lineOf: (path: Path) => number): Generator<Fault> {
    if (!isRecord(root)) {
      yield { path: [], phrase: NO_DOSSIER };
      return;
    }
    if (typeof root.format !== 'string') {
      yield { path: ['format'], phrase: { en: `This is required: "format: ${FORMAT}".`, de: NO_DOSSIER.de } };
    } else if (root.format.trim().toLowerCase() !== FORMAT) {
      const en = `This Bebu reads the format ${FORMAT}, not ${JSON.stringify(root.format.slice(0, 40))}.`;
      yield { path: ['format'], phrase: { en, de: NO_DOSSIER.de } };
    }
    for (const key of Object.keys(root)) {
      if (!TOP_KEYS.includes(key)) yield { path: [key], phrase: unknownKey(key, TOP_KEYS) };
    }
    for (const subject of SUBJECTS) {
      yield* readList(root, KINDS[subject].list, (item, path) => {
        const reading = readDocument(subject, item, path);
        if (reading.faults) return reading;
        reading.value.origin = { file, lineOf: (inner) => lineOf([...path, ...inner]) };
        const faults = this.add(reading.value, root).map((fault) => ({ ...fault, path: [...path, ...fault.path] }));
        return { faults };
      });
    }
    if (Object.hasOwn(root, 'reviews')) this.dossier.reviews ??= [];
    yield* readList(root, 'reviews', (item, path) => {
      const reading = readShape(reviewShape, item, path);
      if (reading.value) this.dossier.reviews?.push(reading.value);
      return reading;
    });
  }

  /** A document may stand again with another first day, as another edition, or unchanged in another file. */
  private add(document: Document, root: unknown): Fault[] {
    const { validFrom, validTo } = document.content;
    if (validFrom !== undefined && validFrom === validTo) {
      const phrase = {
        en: 'It would never be in force: validTo is the first day out of force.',
        de: 'Das wäre nie in Kraft: validTo ist der erste Tag außer Kraft.',
      };
      return [{ path: ['validTo'], phrase }];
    }
    const edition = `${refOf(document)} ${validFrom ?? ''}`;
    const twin = this.editions.get(edition);
    if (!twin) {
      this.editions.set(edition, { document, root });
      this.dossier.documents.push(document);
      return [];
    }
    if (twin.root !== root && isDeepStrictEqual(twin.document.content, document.content)) return [];
    const first = `${twin.document.origin?.file ?? ''}:${twin.document.origin?.lineOf([]) ?? ''}`;
    const phrase = {
      en: `The ${document.subject} ${document.key} is defined twice, first at ${first}.`,
      de: `${document.key} steht doppelt, zuerst in ${first}.`,
    };
    return [{ path: [], phrase }];
  }
}

function* readList(
  root: Record<string, unknown>,
  key: string,
  readItem: (item: unknown, path: Path) => Reading<unknown>,
): Generator<Fault> {
  const items = root[key] ?? [];
  if (!Array.isArray(items)) {
    yield { path: [key], phrase: EXPECTED.list };
    return;
  }
  for (const [index, item] of items.entries()) yield* readItem(item, [key, index]).faults ?? [];
}

/** Several files make one dossier. Throws `UnusableFiles` with every fault of every file, after any given ones. */
export function readDossier(files: readonly DossierFile[], earlierFaults: readonly FileFault[] = []): Dossier {
  const reader = new DossierReader();
  for (const file of files) reader.readFile(file);
  const faults = [...earlierFaults, ...reader.faults];
  if (faults.length > 0) throw new UnusableFiles(faults);
  return reader.dossier;
}
