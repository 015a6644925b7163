import { Injectable } from '@nestjs/common';
import { IsNull, Not } from 'typeorm';
import { type Actor, assertDispatchesAt } from '../access/actor';
import { type Happening, Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict, forbidden, invalid } from '../platform/problem';
import { Desks } from './desks';
import { Delegation } from './records/delegation.entity';
import { aboutOrder, inStreamOrder } from './records/happenings';
import { OrderStore } from './records/order-store';
import { Order } from './records/order.entity';
import { Transmission } from './records/transmission.entity';

export function assertNotEnded({ code, endedAt }: Order): void {
  if (endedAt) throw conflict('order-ended', { en: `${code} has been ended.`, de: `${code} ist beendet.` });
}

const inForce = ({ id }: Order, receiver: string) => ({ orderId: id, receiver, recalledAt: IsNull() });

const notDelegated = ({ code }: Order, receiver: string) => ({
  en: `${code} is not delegated to ${receiver}.`,
  de: `${receiver} ist mit ${code} nicht beauftragt.`,
});

/** Who may give an order, and until when. */
@Injectable()
export class Delegations {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly desks: Desks,
    private readonly store: OrderStore,
  ) {}

  /** Asking the same workplace twice has one effect. */
  delegate(orderId: string, receiver: string, by: Actor): Promise<{ order: Order; delegation: Delegation }> {
    return this.db.transaction(async () => {
      const order = await this.store.order(orderId, { lock: true });
      assertDispatchesAt(by, order.workplace);
      const reserved = order.wording.instructions.find(({ delegable }) => !delegable);
      if (reserved) {
        const phrase = {
          en: `Befehl ${reserved.number} cannot be delegated.`,
          de: `Mit Befehl ${reserved.number} darf kein anderer Fahrdienstleiter beauftragt werden.`,
        };
        throw invalid(['to'], phrase, 'not-delegable');
      }
      if (receiver === order.workplace) {
        throw invalid(['to'], { en: "That is the order's own workplace.", de: 'Das ist Ihr eigener Arbeitsplatz.' });
      }
      const { workplace } = await this.desks.get(receiver, { field: ['to'] });
      assertNotEnded(order);
      const repository = this.db.repository(Delegation);
      const earlier = await repository.findOneBy({ orderId, receiver });
      if (earlier) return { order, delegation: earlier };
      const delegation = repository.create({
        orderId,
        receiver,
        delegatedBy: by.login,
        delegatedAt: this.clock.now(),
        acceptedBy: null,
        acceptedAt: null,
      });
      await repository.insert(delegation);
      const summary = `zum Übermitteln an ${workplace.name ?? receiver} gegeben`;
      await this.journal.append(
        inStreamOrder(aboutOrder(order, by, 'delegated', summary, { alsoAt: [receiver], receiver })),
      );
      return { order, delegation };
    });
  }

  accept(orderId: string, receiver: string, by: Actor): Promise<{ order: Order; delegation: Delegation }> {
    return this.db.transaction(async () => {
      const order = await this.store.order(orderId, { lock: true });
      assertDispatchesAt(by, receiver);
      const happenings = await this.take(order, receiver, by);
      assertNotEnded(order);
      await this.journal.append(inStreamOrder(happenings));
      return { order, delegation: await this.db.repository(Delegation).findOneByOrFail({ orderId, receiver }) };
    });
  }

  /** Accepts, if that is still to do, and returns what the caller must journal. The order's row must be locked. */
  async take(order: Order, receiver: string, by: Actor): Promise<Happening[]> {
    const which = inForce(order, receiver);
    const delegation = await this.db.repository(Delegation).findOneBy(which);
    if (!delegation) throw forbidden(notDelegated(order, receiver), 'not-delegated');
    if (delegation.acceptedAt) return [];
    await this.db.repository(Delegation).update(which, { acceptedBy: by.login, acceptedAt: this.clock.now() });
    const summary = `von ${await this.nameOf(receiver)} zum Übermitteln angenommen`;
    return aboutOrder(order, by, 'delegation-accepted', summary, { alsoAt: [receiver], receiver });
  }

  /** Bebu's own: no source says how one delegation ends while its order stands. Trains that have the order keep it. */
  recall(orderId: string, receiver: string, by: Actor): Promise<Order> {
    return this.db.transaction(async () => {
      const order = await this.store.order(orderId, { lock: true });
      assertDispatchesAt(by, order.workplace);
      assertNotEnded(order);
      const { affected } = await this.db
        .repository(Delegation)
        .update(inForce(order, receiver), { recalledAt: this.clock.now() });
      if (!affected) throw conflict('not-delegated', notDelegated(order, receiver));
      const summary = `wird von ${await this.nameOf(receiver)} nicht mehr übermittelt: Auftrag zurückgenommen`;
      await this.journal.append(
        inStreamOrder(aboutOrder(order, by, 'delegation-recalled', summary, { alsoAt: [receiver], receiver })),
      );
      return order;
    });
  }

  /** No further train gets it, here or at any other desk, and its number is free. Trains that have it keep it. */
  end(orderId: string, by: Actor): Promise<Order> {
    return this.close(orderId, by, ({ standing, code }) => {
      if (standing) return;
      throw conflict('not-standing', { en: `${code} is no standing order.`, de: `${code} ist kein Dauerbefehl.` });
    });
  }

  /** Puts away an order that no train has. Its number stays used. */
  discard(orderId: string, by: Actor): Promise<Order> {
    return this.close(orderId, by, async ({ code }) => {
      if (!(await this.db.repository(Transmission).existsBy({ orderId, state: Not('aborted') }))) return;
      throw conflict('already-given', { en: `A train has ${code}.`, de: `${code} ist schon an einen Zug vergeben.` });
    });
  }

  /** Returns what the caller must journal. The order's row must be locked. */
  async markEnded(order: Order, summary: string, by: Actor): Promise<Happening[]> {
    order.endedAt = this.clock.now();
    await this.db.repository(Order).update(order.id, { endedAt: order.endedAt });
    const alsoAt = (await this.store.delegationsOf([order])).map(({ receiver }) => receiver);
    return aboutOrder(order, by, 'ended', summary, { alsoAt });
  }

  private async nameOf(code: string): Promise<string> {
    return (await this.desks.find(code))?.workplace.name ?? code;
  }

  private close(orderId: string, by: Actor, check: (order: Order) => void | Promise<void>): Promise<Order> {
    return this.db.transaction(async () => {
      const order = await this.store.order(orderId, { lock: true });
      assertDispatchesAt(by, order.workplace);
      await check(order);
      assertNotEnded(order);
      await this.journal.append(
        inStreamOrder(await this.markEnded(order, order.standing ? 'beendet' : 'verworfen', by)),
      );
      return order;
    });
  }
}
