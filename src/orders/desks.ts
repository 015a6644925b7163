import { Injectable } from '@nestjs/common';
import { Editions } from '../change-control/editions/editions';
import type { Document, Workplace } from '../dossier/document';
import { Network } from '../dossier/network';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { invalid, notFound } from '../platform/problem';
import { type Form, formOn } from '../rulebook/forms/forms';
import { parsePlaceCode } from '../values/codes';
import type { Day } from '../values/day';
import type { Path } from '../values/fault';
import { attempt } from '../values/phrase';
import type { Desk } from './guards/desk';

const KEPT = 2000;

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

/**
 * Reads a workplace's neighbourhood. Editions never change, so what was read is used again for as long as the
 * database's stamp says that none has been added, on whichever instance.
 */
@Injectable()
export class Desks {
  private readonly read = new Map<string, Desk>();
  private readAt = '';

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
  ) {}

  /** `places` widens the neighbourhood to those that lie outside it. */
  async find(code: string, places: readonly string[] = []): Promise<Desk | undefined> {
    const day = this.clock.today();
    const [row] = await this.db.prepared<{ stamp: string }>('SELECT stamp FROM edition_stamp');
    const moment = `${day} ${row?.stamp ?? ''}`;
    if (moment !== this.readAt) this.read.clear();
    this.readAt = moment;
    const desk = await this.remembered(moment, code, [], day);
    const far = [...new Set(places)].filter((key) => !desk?.network.isDefined({ subject: 'place', key }));
    return desk && far.length > 0 ? this.remembered(moment, code, far.sort(), day) : desk;
  }

  /** 404 for an unknown workplace, or 422 where a request's `field` names it. */
  async get(code: string, { places, field }: { places?: readonly string[]; field?: Path } = {}): Promise<Desk> {
    const desk = await this.find(code, places);
    if (desk) return desk;
    const problem = notFound({ en: `workplace ${code}`, de: `Den Arbeitsplatz ${code}` });
    throw field ? invalid(field, problem.phrase) : problem;
  }

  private async remembered(moment: string, code: string, places: readonly string[], day: Day) {
    const key = [moment, code, ...places].join('/');
    const desk = this.read.get(key) ?? (await this.load(code, places, day));
    if (!desk) return undefined;
    this.read.delete(key);
    this.read.set(key, desk);
    if (this.read.size > KEPT) this.read.delete(this.read.keys().next().value as string);
    return desk;
  }

  private async load(code: string, places: readonly string[], day: Day): Promise<Desk | undefined> {
    const near = await this.editions.around([`workplace:${code}`, ...places.map((place) => `place:${place}`)], day);
    // Its dates are not held against the workplace: whoever sits there must be able to give orders.
    const workplace = near.find(({ subject, key }) => subject === 'workplace' && key === code)?.content;
    if (!workplace) return undefined;
    return {
      workplace: workplace as Workplace,
      network: new Network([...near, ...(await this.desksIn(near, day))], day),
    };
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
