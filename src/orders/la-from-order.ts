import { Injectable } from '@nestjs/common';
import { In, IsNull, Not } from 'typeorm';
import type { Actor } from '../access/actor';
import { ChangeStore } from '../change-control/changes/change-store';
import type { Change } from '../change-control/changes/change.entity';
import { Drafts, type Proposal } from '../change-control/changes/drafts';
import type { LaEntry } from '../dossier/document';
import { LaDrafts } from '../la/la-drafts';
import { Database } from '../platform/database';
import { conflict } from '../platform/problem';
import { formatInstant } from '../values/day';
import { type Direction, Stretch } from '../values/stretch';
import type { Fields, Instruction, SignalField } from './content/instruction';
import { Desks, placesNamedIn } from './desks';
import type { Desk } from './guards/desk';
import { siteOf } from './guards/restrictions';
import { lookUpSignal } from './guards/signals';
import { OrderStore } from './records/order-store';
import { Order } from './records/order.entity';

const speedInstructions = ({ instructions, wording }: Order): Instruction[] =>
  instructions.filter((_, index) => wording.instructions[index]?.meanings.includes('speed'));

export const isForLa = (order: Order): boolean => order.standing && speedInstructions(order).length > 0;

/** It also tells which drafts came from this order. */
const reasonFor = ({ code, issuedAt }: Order): string =>
  `Langsamfahrstelle aus dem Dauerbefehl ${code} vom ${formatInstant(issuedAt)}`;

/** An order inside a station serves both directions, and the La lists each. */
function entriesFor(desk: Desk, code: string, fields: Fields): Omit<LaEntry, 'number'>[] {
  const site = siteOf(desk.network, fields);
  if (!site) {
    throw conflict('no-line', {
      en: `The documents do not tell on which line ${code} lies. Draft the La entry by hand.`,
      de: `Auf welcher Strecke ${code} liegt, geht aus den Unterlagen nicht hervor. Bitte den La-Eintrag von Hand entwerfen.`,
    });
  }
  const kmOf = (signal?: SignalField) => signal && lookUpSignal(desk, signal).found[0]?.km;
  const { from, to, place, km, speed, reasons, text, onSight } = fields;
  const [start, end] = [fields.fromKm ?? km ?? kmOf(fields.fromSignal), fields.toKm ?? km ?? kmOf(fields.toSignal)];
  const extent = start !== undefined && end !== undefined ? Stretch.between(start, end) : undefined;
  const directions: Direction[] = site.direction ? [site.direction] : ['a', 'b'];
  return directions.map((direction) => ({
    line: site.line,
    direction,
    kind: 'speed',
    speed,
    ...(from !== undefined && to !== undefined ? { between: [from, to] } : { place }),
    ...(extent && direction === 'a' && { fromKm: String(extent.from), toKm: String(extent.to) }),
    ...(extent && direction === 'b' && { fromKm: String(extent.to), toKm: String(extent.from) }),
    ...(onSight && { peculiarity: 'Fahren auf Sicht' }),
    note: [reasons && `Grund Nr. ${reasons.join(', ')}`, text?.slice(0, 1500), `zuvor Befehl ${code}`]
      .filter(Boolean)
      .join('; '),
  }));
}

/** An urgent restriction starts as a standing order, and a planner takes it over into the La. */
@Injectable()
export class LaFromOrder {
  constructor(
    private readonly db: Database,
    private readonly desks: Desks,
    private readonly store: OrderStore,
    private readonly drafts: Drafts,
    private readonly laDrafts: LaDrafts,
    private readonly changes: ChangeStore,
  ) {}

  async draftOf(order: Order): Promise<Change | undefined> {
    return (
      await this.changes.find({ subject: 'la', reason: reasonFor(order), state: Not('discarded') }, { take: 1 })
    )[0];
  }

  /** The standing speed orders that have no La draft. */
  async waiting(): Promise<Order[]> {
    const where = { standing: true, endedAt: IsNull() };
    const orders = (await this.db.repository(Order).find({ where, order: { serial: 'ASC' } })).filter(isForLa);
    const drafted = await this.changes.find({
      subject: 'la',
      reason: In(orders.map(reasonFor)),
      state: Not('discarded'),
    });
    return orders.filter((order) => !drafted.some(({ reason }) => reason === reasonFor(order)));
  }

  /** Asked again, it gives the same draft. The order stands until its dispatcher ends it. */
  draft(orderId: string, by: Actor): Promise<Change> {
    return this.db.transaction(async () => {
      await this.db.lock('la-from-order');
      const order = await this.store.order(orderId);
      if (!isForLa(order)) {
        throw conflict('no-standing-speed-order', {
          en: `${order.code} is no standing order with a speed.`,
          de: `${order.code} ist kein Dauerbefehl mit einer Geschwindigkeit.`,
        });
      }
      const earlier = await this.draftOf(order);
      if (earlier) return earlier;
      const desk = await this.desks.get(order.workplace, { places: placesNamedIn(order.instructions) });
      const entries = speedInstructions(order).flatMap(({ fields }) => entriesFor(desk, order.code, fields));
      const proposals: Proposal[] = [];
      for (const [index, entry] of entries.entries()) {
        const before = entries.slice(0, index).filter(({ line }) => line === entry.line).length;
        const number = (await this.laDrafts.nextNumber(entry.line)) + before;
        proposals.push({ subject: 'la', content: { number, ...entry }, reason: reasonFor(order) });
      }
      return ((await this.drafts.draftTogether(proposals, by)) as [Change])[0];
    });
  }
}
