import { Body, Get, Param, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import type { Actor } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { ConfirmationRequest, PaperRequest, WithdrawalRequest } from '../orders/api/requests';
import { DigitalOrders } from '../orders/digital/digital-orders';
import { Issuing } from '../orders/issuing';
import { givenView } from '../orders/order-views';
import { OrderStore } from '../orders/records/order-store';
import type { Given, Transmission } from '../orders/records/transmission.entity';
import { revokesHold } from '../orders/train-check';
import { isBoundFor, Transmissions } from '../orders/transmissions';
import { orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { readRequest } from '../platform/http/request-fields';
import { invalid, notFound } from '../platform/problem';
import { REQUIRED } from '../values/fault';
import { addressOf, orderHref, transmissionHref } from './desk-links';
import { dictationView } from './dictation-view';
import { DigitalView } from './digital-view';
import { methodsFor } from './order-page/form-view';
import { AtDesk, type Seat } from './seats';

/** One transmission at a desk: the dictation or the handing over, and all that can become of it. */
@PageController('desk/:code/transmissions/:id')
@Allow('dispatcher')
export class TransmissionPages {
  constructor(
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly transmissions: Transmissions,
    private readonly digital: DigitalOrders,
    private readonly digitalView: DigitalView,
  ) {}

  @Get()
  show(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor, @Req() request: Request) {
    return this.page(seat, id, {}, by, addressOf(request, '/tf'));
  }

  @Post('dating')
  date(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, by, async () => {
      await this.transmissions.date(id, by);
      return new Redirect(transmissionHref(seat.code, id));
    });
  }

  @Post('confirmation')
  confirm(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, form, by, async () => {
      const request = readRequest(ConfirmationRequest, form);
      const { transmission } = await this.store.given(id);
      if (transmission.method === 'dictated-via-staff' && request.staff === undefined)
        throw invalid(['staff'], REQUIRED);
      await this.transmissions.confirm(id, request, by);
      return new Redirect(transmissionHref(seat.code, id), `${transmission.identifier} ist gültig.`);
    });
  }

  @Post('release')
  release(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, by, async () => {
      await this.digital.release(id, by, textOf(form, 'seen'));
      return new Redirect(transmissionHref(seat.code, id));
    });
  }

  @Post('paper')
  toPaper(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, by, async () => {
      const { transmissions } = await this.digital.toPaper(id, readRequest(PaperRequest, form), by);
      return new Redirect(transmissionHref(seat.code, (transmissions as [Transmission])[0].id));
    });
  }

  @Post('abort')
  abort(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, by, async () => {
      const { transmission } = await this.transmissions.abort(id, by);
      return new Redirect(seat.href, `${transmission.identifier} ist abgebrochen und hat nie gegolten.`);
    });
  }

  @Post('completion')
  complete(@AtDesk() seat: Seat, @Param('id') id: string, @CurrentActor() by: Actor) {
    return this.acting(seat, id, {}, by, async () => {
      const { transmission } = await this.transmissions.arrive(id, seat.code, by);
      return new Redirect(seat.href, `${transmission.identifier} ist erledigt.`);
    });
  }

  @Post('withdrawal')
  withdraw(@AtDesk() seat: Seat, @Param('id') id: string, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(seat, id, form, by, async () => {
      const request = readRequest(WithdrawalRequest, { ...form, workplace: seat.code });
      const { transmissions } = await this.issuing.withdraw(id, request, by);
      return new Redirect(transmissionHref(seat.code, (transmissions as [Transmission])[0].id));
    });
  }

  private acting(seat: Seat, id: string, form: object, by: Actor, work: () => Promise<Redirect>) {
    return orShowAgain(work, () => this.page(seat, id, form, by));
  }

  private async page(seat: Seat, id: string, sent: object, by: Actor, driverAddress = '/tf'): Promise<Page> {
    const given = await this.store.given(id);
    const { order, transmission } = given;
    const { state, method, workplace, owner, train, identifier } = transmission;
    const isOurs = [workplace, owner].includes(seat.code);
    if (!isOurs && !isBoundFor(transmission, seat)) {
      throw notFound({ en: 'such transmission at this desk', de: 'Diese Übermittlung an diesem Arbeitsplatz' });
    }
    const others = (await this.store.heldBy(train)).filter((other) => other.transmission.id !== id);
    const linked = (other: Given) => ({
      ...givenView(other),
      href: transmissionHref(seat.code, other.transmission.id),
    });
    const isUnderWay = state === 'prepared' && workplace === seat.code && method !== 'digital';
    const withdrawal = others.find((other) => other.transmission.withdraws.includes(id) && !other.transmission.validAt);
    const ending = others
      .map(linked)
      .filter((other) => transmission.withdraws.includes(other.id) || (other.isHold && revokesHold(order.wording)));
    return new Page(isUnderWay ? 'desk/dictation' : 'desk/transmission', {
      title: `${identifier} · ${seat.name}`,
      scripts: ['desk-keys', isUnderWay ? 'dictation' : 'live'],
      seat,
      isOurs,
      ending,
      ...(await this.digitalView.of(seat, given, by)),
      driverAddress,
      given: linked(given),
      orderHref: isOurs && orderHref(seat.code, order.id),
      ...(isUnderWay && method !== 'handed-over' && dictationView(given)),
      withdrawal: withdrawal && linked(withdrawal),
      mayWithdraw: isOurs && !order.wording.instructions.every(({ meanings }) => meanings.includes('withdraw')),
      typed: Object.fromEntries(['driver', 'staff', 'location', 'method'].map((name) => [name, textOf(sent, name)])),
      methods: methodsFor(seat),
    });
  }
}
