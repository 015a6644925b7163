import { Injectable } from '@nestjs/common';
import { type Change, draftDocument } from '../../change-control/changes/change.entity';
import { ChangeStore } from '../../change-control/changes/change-store';
import { Editions } from '../../change-control/editions/editions';
import { documentOf, type Document, type Subject } from '../../dossier/document';
import { Clock } from '../../platform/clock';
import { lineFrom, placeFrom } from '../register/as-documents';
import { Register } from '../register/register';
import type { KnownPlace } from './place-names';

export interface Standing {
  /** Editions first, then open drafts, so that the last of a key is the one that an import compares with. */
  all<S extends Subject>(subject: S): Document<S>[];
  editions: Document[];
  open: Change[];
}

/** What the store and the register know about the lines of a La or a list of radio gaps. */
@Injectable()
export class Surroundings {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly register: Register,
  ) {}

  async lines(): Promise<Document<'line'>[]> {
    const standing = this.standing(await this.editions.all(this.clock.today(), 'line'), await this.changes.open());
    return [...new Map(standing.all('line').map((line) => [line.key, line])).values()];
  }

  async on(lines: readonly string[]): Promise<Standing> {
    const refs = lines.map((line) => `line:${line}`);
    return this.standing(await this.editions.around(refs, this.clock.today()), await this.changes.open());
  }

  async placesByLine(lines: readonly string[], standing: Standing): Promise<Map<string, KnownPlace[]>> {
    const documents = standing.all('place').map(({ content }) => content);
    const known = [
      ...documents.flatMap((place) => Object.keys(place.km ?? {}).map((line) => ({ ...place, line }))),
      ...(await this.register.onLines('places', lines)),
    ];
    const codes = await this.register.withCodes(
      'ril100',
      known.map(({ code }) => code),
    );
    const shortNames = new Map(codes.map(({ code, shortName }) => [code, shortName]));
    const byLine = new Map(lines.map((line) => [line, new Map<string, KnownPlace>()]));
    for (const { line, code, name, kind } of known) {
      const places = byLine.get(line);
      const names = [...(places?.get(code)?.names ?? []), name, shortNames.get(code)].filter(
        (one) => one !== undefined,
      );
      places?.set(code, { code, names, kind: places.get(code)?.kind ?? kind });
    }
    return new Map([...byLine].map(([line, places]) => [line, [...places.values()]]));
  }

  async notStored(subject: Subject, keys: readonly string[]): Promise<string[]> {
    const stored = await this.editions.of(
      keys.map((key) => ({ subject, key })),
      this.clock.today(),
    );
    const known = new Set(stored.map(({ key }) => key));
    return [...new Set(keys)].filter((key) => !known.has(key));
  }

  /** Those lines and places that only the register has. A bundle that names them needs their drafts too. */
  async missingDocuments(lines: readonly string[], places: readonly string[]): Promise<Document[]> {
    const [numbers, codes] = [await this.notStored('line', lines), await this.notStored('place', places)];
    if (numbers.length + codes.length === 0) return [];
    const [lineRows, placeRows] = [
      await this.register.onLines('lines', lines),
      await this.register.onLines('places', lines),
    ];
    return [
      ...numbers
        .filter((key) => lineRows.some(({ number }) => number === key) || placeRows.some(({ line }) => line === key))
        .map((key) => documentOf('line', lineFrom(key, lineRows))),
      ...codes
        .filter((key) => placeRows.some(({ code }) => code === key))
        .map((key) => documentOf('place', placeFrom(key, placeRows))),
    ];
  }

  private standing(editions: Document[], open: Change[]): Standing {
    const all = <S extends Subject>(subject: S) =>
      [
        ...editions.filter((document) => document.subject === subject),
        ...open.filter((change) => change.subject === subject).map(draftDocument),
      ] as Document<S>[];
    return { all, editions, open };
  }
}
