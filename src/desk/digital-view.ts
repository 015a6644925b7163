import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { AccessCodes } from '../orders/digital/access-codes';
import { reportWords } from '../orders/digital/retrieval';
import { OrderStore } from '../orders/records/order-store';
import { allows } from '../orders/records/transitions';
import type { Given } from '../orders/records/transmission.entity';
import { orderHref } from './desk-links';
import type { Seat } from './seats';

@Injectable()
export class DigitalView {
  constructor(
    private readonly store: OrderStore,
    private readonly codes: AccessCodes,
  ) {}

  /** The values of the partial `desk/digital`, if this desk gives the order digitally. */
  async of({ code }: Seat, { order, transmission }: Given, by: Actor) {
    const { method, workplace, retrieval, replacedBy, state } = transmission;
    if (method !== 'digital' || workplace !== code) return undefined;
    const paper = replacedBy === null ? undefined : await this.store.order(replacedBy);
    return {
      isDigitalHere: true,
      accessCode: (await this.codes.shownTo(by, transmission))?.replace(/\d{4}(?=\d)/g, '$& '),
      report: retrieval && reportWords(retrieval),
      paper: paper && { code: paper.code, href: orderHref(code, paper.id) },
      mayGoToPaper: !paper && (allows(state, 'put-on-paper') || (state === 'aborted' && !order.endedAt)),
    };
  }
}
