import { Injectable } from '@nestjs/common';
import { Editions } from '../change-control/editions/editions';
import { type Document, refOf, type Workplace } from '../dossier/document';
import { Network } from '../dossier/network';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { sha256 } from '../platform/digest';
import { invalid, notFound } from '../platform/problem';
import { type Form, formOn } from '../rulebook/forms/forms';
import { parsePlaceCode } from '../values/codes';
import type { Day } from '../values/day';
import type { Path } from '../values/fault';
import { kept } from '../values/lists';
import { attempt } from '../values/phrase';
import type { Desk } from './guards/desk';

/** Past this many desks and documents, all are read anew. */
const KEPT = 50_000;

/** A form that the workplace names but Bebu does not have must not stop an order. */
export function formAt({ workplace, network }: Desk): Form {
  const form = formOn(network.day, workplace.form) ?? formOn(network.day);
  if (!form) throw notFound({ en: `order form for ${network.day}`, de: 'Einen Befehlsvordruck für diesen Tag' });
  return form;
}

/** Whatever in some input could be a place's code. */
export function placesNamedIn(input: unknown, key = ''): string[] {
  if (typeof input === 'string') {
    return /^(from|to|place|towards|.*junction)$/i.test(key) ? [attempt(parsePlaceCode, input) ?? []].flat() : [];
  }
  if (typeof input !== 'object' || input === null) return [];
  return Object.entries(input)
    .slice(0, 50)
    .flatMap(([name, value]) => placesNamedIn(value, name));
}

/** Neighbours share their documents, and the desks of one line mostly their whole network. */
const nothingRead = (moment: string) => ({
  moment,
  desks: new Map<string, Desk>(),
  networks: new Map<string, Network>(),
  documents: new Map<string, Document>(),
});

type Read = ReturnType<typeof nothingRead>;

const deskKey = (code: string, places: readonly string[]): string => [code, ...places].join('/');
const editionKey = (document: Document): string => `${refOf(document)} ${document.edition ?? ''}`;

/**
 * Reads a workplace's neighbourhood. Editions never change, so what was read is used again for as long as the
 * database's stamp says that none has been added, on whichever instance.
 */
@Injectable()
export class Desks {
  private read = nothingRead('');
  private readonly stamp: (nothing: null) => Promise<string | undefined>;

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
  ) {
    this.stamp = db.readTogether(async (callers) => {
      const [row] = await db.prepared<{ stamp: string }>('SELECT stamp FROM edition_stamp');
      return callers.map(() => row?.stamp);
    });
  }

  /** `places` widens the neighbourhood to those that lie outside it. */
  async find(code: string, places: readonly string[] = []): Promise<Desk | undefined> {
    const day = this.clock.today();
    const moment = `${day} ${(await this.stamp(null)) ?? ''}`;
    const isFull = this.read.desks.size + this.read.documents.size > KEPT;
    if (moment !== this.read.moment || isFull) this.read = nothingRead(moment);
    const { read } = this;
    const desk = read.desks.get(code) ?? (await this.load(read, code, [], day));
    const far = [...new Set(places)].filter((key) => !desk?.network.isDefined({ subject: 'place', key }));
    if (!desk || far.length === 0) return desk;
    return read.desks.get(deskKey(code, far.sort())) ?? this.load(read, code, far, day);
  }

  /** 404 for an unknown workplace, or 422 where a request's `field` names it. */
  async get(code: string, { places, field }: { places?: readonly string[]; field?: Path } = {}): Promise<Desk> {
    const desk = await this.find(code, places);
    if (desk) return desk;
    const problem = notFound({ en: `workplace ${code}`, de: `Den Arbeitsplatz ${code}` });
    throw field ? invalid(field, problem.phrase) : problem;
  }

  private async load(read: Read, code: string, places: readonly string[], day: Day): Promise<Desk | undefined> {
    const near = await this.editions.around([`workplace:${code}`, ...places.map((place) => `place:${place}`)], day);
    // Its dates are not held against the workplace: whoever sits there must be able to give orders.
    const workplace = near.find(({ subject, key }) => subject === 'workplace' && key === code)?.content;
    if (!workplace) return undefined;
    const documents = [...near, ...(await this.desksIn(near, day))].map((document) =>
      kept(read.documents, editionKey(document), () => document),
    );
    const network = kept(
      read.networks,
      sha256([...new Set(documents.map(editionKey))].sort().join()),
      () => new Network(documents, day),
    );
    return kept(read.desks, deskKey(code, places), () => ({ workplace: workplace as Workplace, network }));
  }

  private async desksIn(documents: readonly Document[], day: Day): Promise<Document[]> {
    const rows = await this.db.query<{ key: string }>(
      `SELECT DISTINCT split_part(document, ':', 2) AS key FROM mention WHERE ref = ANY ($1) AND document LIKE 'workplace:%'`,
      [documents.flatMap(({ subject, key }) => (subject === 'place' || subject === 'book' ? `${subject}:${key}` : []))],
    );
    return this.editions.of(
      rows.map(({ key }) => ({ subject: 'workplace', key })),
      day,
    );
  }
}
