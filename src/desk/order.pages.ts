import { Body, Get, Param, Post } from '@nestjs/common';
import { type Actor, assertDispatchesAt } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { DelegationRequest } from '../orders/api/requests';
import { twinOf } from '../orders/content/twin';
import { Delegations } from '../orders/delegations';
import { deskName } from '../orders/guards/desk';
import { holdAgainstBook } from '../orders/guards/hold-against-book';
import { Refused } from '../orders/guards/override';
import { Issuing } from '../orders/issuing';
import { delegationView, givenView, orderView } from '../orders/order-views';
import { OrderStore } from '../orders/records/order-store';
import { isDelegable, type Order } from '../orders/records/order.entity';
import { Transmissions } from '../orders/transmissions';
import { orShowAgain, Page, Redirect, type Refusal } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { readRequest } from '../platform/http/request-fields';
import { conflict, notFound } from '../platform/problem';
import { orderHref, transmissionHref } from './desk-links';
import { methodsFor, offersOf } from './order-page/form-view';
import { GuardView } from './order-page/guard-view';
import { OrderPreview } from './order-page/order-preview';
import { requestedOverride, requestedTransmission, typedTrain } from './order-page/typed-train';
import { type Seat, Seats } from './seats';

interface Address {
  code: string;
  id: string;
}

const twinFor = ({ code, form }: Seat, order: Order) =>
  order.workplace === code && order.wording.form.id === form.id && !order.endedAt
    ? twinOf(form, order.instructions)
    : undefined;

/** One order at a desk: give it to a train, delegate it, mirror it, end it. */
@PageController('desk/:code/orders/:id')
@Allow('dispatcher')
export class OrderPages {
  constructor(
    private readonly seats: Seats,
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly transmissions: Transmissions,
    private readonly delegations: Delegations,
    private readonly preview: OrderPreview,
    private readonly guardView: GuardView,
  ) {}

  @Get()
  async show(@Param() { code, id }: Address, @CurrentActor() by: Actor) {
    return this.page(await this.seats.take(code, by), id);
  }

  @Post('transmissions')
  give(@Param() address: Address, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(address, form, by, async (seat) => {
      const arrived = textOf(form, 'arrived');
      if (arrived) {
        const { transmission } = await this.transmissions.arrive(arrived, seat.code, by);
        return this.page(seat, address.id, form, {
          done: `Zug ${transmission.train} ist angekommen: ${transmission.identifier} ist erledigt.`,
        });
      }
      const request = Object.assign(requestedTransmission(seat.code, form), { override: requestedOverride(form) });
      const { transmission } = await this.issuing.transmit(address.id, request, by);
      return new Redirect(transmissionHref(seat.code, transmission.id));
    });
  }

  @Post('delegations')
  delegate(@Param() address: Address, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(address, form, by, async (seat) => {
      const { to } = readRequest(DelegationRequest, form);
      const { order } = await this.delegations.delegate(address.id, to, by);
      const notice = `${deskName(seat.network, to)} ist mit ${order.code} beauftragt und muss noch annehmen.`;
      return new Redirect(orderHref(seat.code, order.id), notice);
    });
  }

  @Post('acceptance')
  accept(@Param() address: Address, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      const { order } = await this.delegations.accept(address.id, seat.code, by);
      return new Redirect(seat.href, `Sie haben ${order.code} zum Übermitteln angenommen.`);
    });
  }

  @Post('end')
  end(@Param() address: Address, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      const { standing, code } = await this.store.order(address.id);
      await (standing ? this.delegations.end(address.id, by) : this.delegations.discard(address.id, by));
      const notice = standing
        ? `${code} ist beendet. Züge, die ihn schon haben, behalten ihn.`
        : `${code} ist verworfen.`;
      return new Redirect(seat.href, notice);
    });
  }

  @Post('twin')
  twin(@Param() address: Address, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      const order = await this.store.order(address.id);
      assertDispatchesAt(by, order.workplace);
      const instructions = twinFor(seat, order);
      if (!instructions) {
        throw conflict('no-twin', { en: 'It has no other direction.', de: 'Dieser Befehl hat keine Gegenrichtung.' });
      }
      const twin =
        (await this.preview.standingWith(seat, instructions, order.channel)) ??
        (
          await this.issuing.issue(
            { workplace: seat.code, instructions, standing: order.standing, channel: order.channel },
            by,
          )
        ).order;
      return new Redirect(orderHref(seat.code, twin.id), `${twin.code} gilt für die Gegenrichtung von ${order.code}.`);
    });
  }

  private async acting({ code, id }: Address, form: object, by: Actor, work: (seat: Seat) => Promise<Page | Redirect>) {
    const seat = await this.seats.take(code, by);
    return orShowAgain(
      () => work(seat),
      (refusal) => this.page(seat, id, form, { refusal }),
    );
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
    if (!isOwn && !mandate)
      throw notFound({ en: 'such order at this desk', de: 'Diesen Befehl an diesem Arbeitsplatz' });
    const isOnHand = !order.endedAt && (order.standing || transmissions.every(({ state }) => state === 'aborted'));
    const twin = twinFor(seat, order);
    const train = typedTrain(sent);
    const { destinations } =
      isOwn && order.wording.form.id === form.id
        ? holdAgainstBook(seat, form, order.instructions)
        : { destinations: [] };
    const conflicts = refusal?.problem instanceof Refused ? [...refusal.problem.conflicts] : [];
    const standingTwin = twin && (await this.preview.standingWith(seat, twin, order.channel));
    return new Page('desk/order', {
      ...{ title: `${order.code} · ${seat.name}`, scripts: ['desk-keys'], seat, done, isOwn, isOnHand, ...train },
      ...(await this.guardView.of(seat, { conflicts, destinations })),
      order: orderView(order),
      href: orderHref(code, id),
      owner: deskName(network, order.workplace),
      isUnaccepted: isOnHand && mandate && !mandate.acceptedAt,
      mayDelegate: isOwn && isOnHand && isDelegable(order),
      hasTwin: twin !== undefined,
      twin: standingTwin && { code: standingTwin.code, href: orderHref(code, standingTwin.id) },
      to: textOf(sent, 'to'),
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
