import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { deskName, placesControlled } from '../orders/guards/desk';
import { OpposingTrains } from '../orders/guards/opposing-trains';
import { legsLeaving, reversed } from '../orders/guards/sections';
import { delegationView, givenView, orderView } from '../orders/order-views';
import type { Delegation } from '../orders/records/delegation.entity';
import { OrderStore } from '../orders/records/order-store';
import type { Order } from '../orders/records/order.entity';
import { type Given, holdsTrain } from '../orders/records/transmission.entity';
import { Database } from '../platform/database';
import { orderHref, transmissionHref } from './desk-links';
import { deskPictures } from './desk-pictures';
import type { Seat } from './seats';

const LATEST = 40;
const CLOSED_SHOWN = 8;

/** Everything that is still open at a desk. */
export interface OpenBusiness {
  /** Trains under "Bleiben Sie halten". */
  holds: Given[];
  /** The other prepared and valid transmissions, by this desk or under its codes. */
  open: Given[];
  /** Other desks' orders that send a train here over single track. */
  approaching: Given[];
  /** Standing, delegated and unused orders. */
  onHand: Order[];
  delegations: Delegation[];
}

/** The desk's own place, unless a train there has the order's stretch behind it. */
const homeFor = ({ network, workplace: { place } }: Seat, { instructions }: Order): string =>
  place === undefined || instructions[0]?.fields.to === place ? '' : network.placeName(place);

@Injectable()
export class DeskState {
  constructor(
    private readonly db: Database,
    private readonly store: OrderStore,
    private readonly opposing: OpposingTrains,
  ) {}

  openBusiness({ code, network, workplace }: Seat): Promise<OpenBusiness> {
    return this.db.snapshot(async () => {
      const all = await this.store.openAt(code);
      const inbound = placesControlled(workplace).flatMap((place) => legsLeaving(network, place).map(reversed));
      const others = (await this.opposing.holders(inbound)).filter((holder) => holder.workplace !== code);
      const onHand = await this.store.onHandAt(code);
      return {
        holds: all.filter(holdsTrain),
        open: all.filter((given) => !holdsTrain(given)),
        approaching: await this.store.allGiven({ id: In(others.map(({ id }) => id)) }),
        onHand,
        delegations: await this.store.delegationsOf(onHand),
      };
    });
  }

  /** The values of the partial `desk/state`. */
  async view(seat: Seat) {
    const { code, network } = seat;
    const { holds, open, approaching, onHand, delegations } = await this.openBusiness(seat);
    const latest = await this.store.latestAt(code, LATEST);
    const shown = (given: Given) => ({
      ...givenView(given),
      href: transmissionHref(code, given.transmission.id),
      givenBy: given.transmission.workplace === code ? undefined : given.transmission.workplaceName,
    });
    const lastOf = ({ id }: Order) => latest.find(({ transmission }) => transmission.orderId === id);
    const standing = onHand.filter((order) => order.standing);
    return {
      seat,
      holds: holds.map(shown),
      open: open.map(shown).reverse(),
      approaching: approaching.map(shown),
      // Until its order has gone to paper, to another train or away.
      rejected: onHand.flatMap((order) => {
        const last = lastOf(order);
        return last?.transmission.rejectedAt && !last.transmission.replacedBy ? shown(last) : [];
      }),
      closed: latest
        .filter(({ transmission }) => transmission.closedAt)
        .slice(0, CLOSED_SHOWN)
        .map(shown),
      pictures: deskPictures(
        seat,
        standing,
        [...holds, ...open, ...approaching].map(({ transmission }) => transmission),
      ),
      onHand: onHand.map((order) => {
        const own = delegations.filter(({ orderId }) => orderId === order.id);
        const last = lastOf(order)?.transmission;
        const isOwn = order.workplace === code;
        return {
          ...orderView(order),
          href: orderHref(code, order.id),
          from: isOwn ? undefined : deskName(network, order.workplace),
          isUnaccepted: own.some(({ receiver, acceptedAt }) => receiver === code && !acceptedAt),
          delegations: isOwn ? own.map((one) => delegationView(one, deskName(network, one.receiver))) : [],
          // The next train usually stands where the last one did.
          location: last?.location ?? homeFor(seat, order),
          method: last?.method ?? (order.channel === 'digital' ? 'digital' : 'dictated'),
        };
      }),
    };
  }
}
