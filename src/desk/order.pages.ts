import { Body, Get, Param, Post } from '@nestjs/common';
import { type Actor, assertDispatchesAt } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { DelegationRequest } from '../orders/api/requests';
import { twinOf } from '../orders/content/twin';
import { Delegations } from '../orders/delegations';
import { deskName, placesControlled } from '../orders/guards/desk';
import { holdAgainstBook } from '../orders/guards/hold-against-book';
import { Refused } from '../orders/guards/override';
import { Issuing } from '../orders/issuing';
import { delegationView, givenView, orderView } from '../orders/order-views';
import { OrderStore } from '../orders/records/order-store';
import { isDelegable, type Order } from '../orders/records/order.entity';
import { orShowAgain, Page, Redirect, type Refusal } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { readRequest } from '../platform/http/request-fields';
import { conflict, notFound } from '../platform/problem';
import { orderHref, transmissionHref } from './desk-links';
import { legsOfDesk } from './order-page/book-picks';
import { methodsFor, offersOf } from './order-page/form-view';
import { GuardView } from './order-page/guard-view';
import { OrderPreview } from './order-page/order-preview';
import { requestedOverride, requestedTransmission, typedTrain } from './order-page/typed-train';
import { AtDesk, type Seat } from './seats';

const twinFor = ({ code, form }: Seat, order: Order) =>
  order.workplace === code && order.wording.form.id === form.id && !order.endedAt
    ? twinOf(form, order.instructions)
    : undefined;

/** The desks at the far ends of this desk's sections. Those from which the order's trains come stand first. */
function neighboursFor(seat: Seat, { instructions }: Order) {
  const places = [...instructions.flatMap(({ fields }) => fields.from ?? []), ...legsOfDesk(seat).map(({ to }) => to)];
  const desks = seat.network.all('workplace').filter(({ key }) => key !== seat.code);
  const near = places.flatMap((place) => desks.filter(({ content }) => placesControlled(content).includes(place)));
  return [...new Set(near)].map(({ key }) => ({ code: key, name: deskName(seat.network, key) }));
}

/** One order at a desk: give it to a train, delegate it, mirror it, end it. */
@PageController('desk/:code/orders/:id')
@Allow('dispatcher')
export class OrderPages {
  constructor(
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly delegations: Delegations,
    private readonly preview: OrderPreview,
    private readonly guardView: GuardView,
  ) {}

  @Get()
  show(@AtDesk() seat: Seat, @Param('id') id: string) {
    return this.page(seat, id);
  }

  @Post('transmissions')
  give(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, form, async () => {
      const arrived = textOf(form, 'arrived');
      if (arrived) return this.page(seat, id, form, { done: await this.guardView.reportArrival(seat, arrived, by) });
      const request = Object.assign(requestedTransmission(seat.code, form), { override: requestedOverride(form) });
      const { transmission } = await this.issuing.transmit(id, request, by);
      return new Redirect(transmissionHref(seat.code, transmission.id));
    });
  }

  @Post('delegations')
  delegate(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, form, async () => {
      const { to } = readRequest(DelegationRequest, form);
      const { order } = await this.delegations.delegate(id, to, by);
      const notice = `${deskName(seat.network, to)} ist mit ${order.code} beauftragt und muss noch annehmen.`;
      return new Redirect(orderHref(seat.code, order.id), notice);
    });
  }

  @Post('recall')
  recall(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, async () => {
      const { to } = readRequest(DelegationRequest, form);
      const { code } = await this.delegations.recall(id, to, by);
      const notice = `${deskName(seat.network, to)} übermittelt ${code} nicht mehr. Sagen Sie es ihm. Die Züge brauchen den Befehl weiter.`;
      return new Redirect(orderHref(seat.code, id), notice);
    });
  }

  @Post('acceptance')
  accept(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, async () => {
      const { order } = await this.delegations.accept(id, seat.code, by);
      return new Redirect(seat.href, `Sie haben ${order.code} zum Übermitteln angenommen.`);
    });
  }

  @Post('end')
  end(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, async () => {
      const order = await this.store.order(id);
      if (!order.standing) {
        await this.delegations.discard(id, by);
        return new Redirect(seat.href, `${order.code} ist verworfen.`);
      }
      const twin = await this.standingTwin(seat, order);
      await this.delegations.end(id, by);
      const rest = twin ? ` Für die Gegenrichtung gilt weiter ${twin.code}.` : '';
      return new Redirect(seat.href, `${order.code} ist beendet. Züge, die ihn schon haben, behalten ihn.${rest}`);
    });
  }

  @Post('twin')
  twin(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, async () => {
      const order = await this.store.order(id);
      assertDispatchesAt(by, order.workplace);
      const instructions = twinFor(seat, order);
      if (!instructions) {
        throw conflict('no-twin', { en: 'It has no other direction.', de: 'Dieser Befehl hat keine Gegenrichtung.' });
      }
      const twin =
        (await this.standingTwin(seat, order)) ??
        (
          await this.issuing.issue(
            { workplace: seat.code, instructions, standing: order.standing, channel: order.channel },
            by,
          )
        ).order;
      return new Redirect(orderHref(seat.code, twin.id), `${twin.code} gilt für die Gegenrichtung von ${order.code}.`);
    });
  }

  private async standingTwin(seat: Seat, order: Order): Promise<Order | undefined> {
    const instructions = twinFor(seat, order);
    return instructions && this.preview.standingWith(seat, instructions, order.channel);
  }

  private acting(seat: Seat, id: string, form: object, work: () => Promise<Page | Redirect>) {
    return orShowAgain(work, (refusal) => this.page(seat, id, form, { refusal }));
  }

  private async page(
    seat: Seat,
    id: string,
    sent: object = {},
    { refusal, done }: { refusal?: Refusal; done?: string } = {},
  ) {
    const { code, network, form } = seat;
    const { order, transmissions, delegations } = await this.store.file(id);
    const isOwn = order.workplace === code;
    const mandate = delegations.find(({ receiver }) => receiver === code);
    const mayGive = isOwn || mandate !== undefined;
    if (!mayGive && transmissions.every(({ workplace }) => workplace !== code)) {
      throw notFound({ en: 'such order at this desk', de: 'Diesen Befehl an diesem Arbeitsplatz' });
    }
    const isOnHand =
      mayGive && !order.endedAt && (order.standing || transmissions.every(({ state }) => state === 'aborted'));
    const train = typedTrain(sent);
    const { destinations } =
      isOwn && order.wording.form.id === form.id
        ? holdAgainstBook(seat, form, order.instructions)
        : { destinations: [] };
    const conflicts = refusal?.problem instanceof Refused ? [...refusal.problem.conflicts] : [];
    const standingTwin = await this.standingTwin(seat, order);
    return new Page('desk/order', {
      title: `${order.code} · ${seat.name}`,
      scripts: ['desk-keys', 'live'],
      seat,
      done,
      isOwn,
      isOnHand,
      ...train,
      ...(await this.guardView.of(seat, { conflicts, destinations })),
      order: orderView(order),
      href: orderHref(code, id),
      owner: deskName(network, order.workplace),
      isUnaccepted: isOnHand && mandate && !mandate.acceptedAt,
      mayDelegate: isOwn && isOnHand && isDelegable(order),
      hasTwin: twinFor(seat, order) !== undefined,
      twin: standingTwin && { code: standingTwin.code, href: orderHref(code, standingTwin.id) },
      to: textOf(sent, 'to'),
      neighbours: neighboursFor(seat, order).filter(({ code: to }) =>
        delegations.every(({ receiver }) => receiver !== to),
      ),
      delegations: delegations.map((one) => delegationView(one, deskName(network, one.receiver))),
      given: transmissions.toReversed().map((transmission) => ({
        ...givenView({ order, transmission }),
        href: isOwn || transmission.workplace === code ? transmissionHref(code, transmission.id) : undefined,
      })),
      overridable: this.guardView.overridable(refusal, train.seen),
      offers: {
        locations: offersOf(seat).locations,
        desks: network
          .all('workplace')
          .flatMap(({ key, content }) => (key === code ? [] : { value: key, label: content.name })),
      },
      methods: methodsFor(seat, order.channel),
    });
  }
}
