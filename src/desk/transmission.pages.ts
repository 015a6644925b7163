import { Body, Get, Param, Post } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { ConfirmationRequest, PaperRequest, WithdrawalRequest } from '../orders/api/requests';
import { dictationScript, INTERJECTIONS } from '../orders/content/dictation';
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
import { orderHref, transmissionHref } from './desk-links';
import { DigitalView } from './digital-view';
import { methodsFor } from './order-page/form-view';
import { type Seat, Seats } from './seats';

interface Address {
  code: string;
  id: string;
}

const STEP_NAMES = { call: 'Anruf', content: 'Diktat', 'read-back': 'Wiederholung', closing: 'Abschluss' };

/** Up to "Richtig" the exchange without its end; after that, the end alone. */
function scriptOf({ order, transmission }: Given) {
  const { identifier, train, location, workplaceName, issuerLocation, dispatcher, method, datedAt } = transmission;
  const viaStaff = method === 'dictated-via-staff';
  const speakers = { dispatcher: 'Sie', listener: viaStaff ? 'Mitarbeiter' : 'Tf', note: '' };
  const lines = dictationScript(order.wording, {
    ...{ identifier, train, location, issuerLocation, dispatcher, viaStaff },
    workplace: workplaceName,
    at: datedAt ?? undefined,
  });
  return Object.entries(STEP_NAMES)
    .filter(([step]) => (step === 'closing') === (datedAt !== null))
    .map(([step, name]) => ({
      name,
      lines: lines.filter((line) => line.step === step).map((line) => ({ ...line, who: speakers[line.speaker] })),
    }));
}

/** One transmission at a desk: the dictation or the handing over, and all that can become of it. */
@PageController('desk/:code/transmissions/:id')
@Allow('dispatcher')
export class TransmissionPages {
  constructor(
    private readonly seats: Seats,
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly transmissions: Transmissions,
    private readonly digital: DigitalOrders,
    private readonly digitalView: DigitalView,
  ) {}

  @Get()
  async show(@Param() { code, id }: Address, @CurrentActor() by: Actor) {
    return this.page(await this.seats.take(code, by), id, {}, by);
  }

  @Post('dating')
  date(@Param() address: Address, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      await this.transmissions.date(address.id, by);
      return new Redirect(transmissionHref(seat.code, address.id));
    });
  }

  @Post('confirmation')
  confirm(@Param() address: Address, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(address, form, by, async (seat) => {
      const request = readRequest(ConfirmationRequest, form);
      const { transmission } = await this.store.given(address.id);
      if (transmission.method === 'dictated-via-staff' && request.staff === undefined)
        throw invalid(['staff'], REQUIRED);
      await this.transmissions.confirm(address.id, request, by);
      return new Redirect(transmissionHref(seat.code, address.id), `${transmission.identifier} ist gültig.`);
    });
  }

  @Post('release')
  release(@Param() address: Address, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      await this.digital.release(address.id, by, textOf(form, 'seen'));
      return new Redirect(transmissionHref(seat.code, address.id));
    });
  }

  @Post('paper')
  toPaper(@Param() address: Address, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      const { transmissions } = await this.digital.toPaper(address.id, readRequest(PaperRequest, form), by);
      return new Redirect(transmissionHref(seat.code, (transmissions as [Transmission])[0].id));
    });
  }

  @Post('abort')
  abort(@Param() address: Address, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      const { transmission } = await this.transmissions.abort(address.id, by);
      return new Redirect(seat.href, `${transmission.identifier} ist abgebrochen und hat nie gegolten.`);
    });
  }

  @Post('completion')
  complete(@Param() address: Address, @CurrentActor() by: Actor) {
    return this.acting(address, {}, by, async (seat) => {
      const { transmission } = await this.transmissions.arrive(address.id, seat.code, by);
      return new Redirect(seat.href, `${transmission.identifier} ist erledigt.`);
    });
  }

  @Post('withdrawal')
  withdraw(@Param() address: Address, @Body() form: object, @CurrentActor() by: Actor) {
    return this.acting(address, form, by, async (seat) => {
      const request = readRequest(WithdrawalRequest, { ...form, workplace: seat.code });
      const { transmissions } = await this.issuing.withdraw(address.id, request, by);
      return new Redirect(transmissionHref(seat.code, (transmissions as [Transmission])[0].id));
    });
  }

  private async acting({ code, id }: Address, form: object, by: Actor, work: (seat: Seat) => Promise<Redirect>) {
    const seat = await this.seats.take(code, by);
    return orShowAgain(
      () => work(seat),
      () => this.page(seat, id, form, by),
    );
  }

  private async page(seat: Seat, id: string, sent: object, by: Actor): Promise<Page> {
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
      ...{
        title: `${identifier} · ${seat.name}`,
        scripts: ['desk-keys', isUnderWay ? 'dictation' : 'live'],
        seat,
        isOurs,
        ending,
      },
      ...(await this.digitalView.of(seat, given, by)),
      given: linked(given),
      orderHref: isOurs && orderHref(seat.code, order.id),
      steps: isUnderWay && method !== 'handed-over' ? scriptOf(given) : [],
      interjections: order.wording.form.dictation === 'procedure' ? INTERJECTIONS : [],
      withdrawal: withdrawal && linked(withdrawal),
      mayWithdraw: isOurs && !order.wording.instructions.every(({ meanings }) => meanings.includes('withdraw')),
      typed: Object.fromEntries(['driver', 'staff', 'location', 'method'].map((name) => [name, textOf(sent, name)])),
      methods: methodsFor(seat),
    });
  }
}
