import { createParamDecorator, type ExecutionContext, Injectable, Module, type PipeTransform } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Actor, assertDispatchesAt } from '../access/actor';
import { Desks, formAt } from '../orders/desks';
import { type Desk, deskName } from '../orders/guards/desk';
import { OrdersModule } from '../orders/orders.module';
import { notFound } from '../platform/problem';
import type { Form } from '../rulebook/forms/forms';
import { parseDeskCode } from '../values/codes';
import { attempt } from '../values/phrase';
import { deskHref } from './desk-links';

/** A desk as its pages need it. */
export interface Seat extends Desk {
  code: string;
  name: string;
  href: string;
  form: Form;
}

interface Claim {
  typed: string;
  by: Actor;
}

@Injectable()
export class Seats implements PipeTransform<Claim> {
  constructor(private readonly desks: Desks) {}

  transform({ typed, by }: Claim): Promise<Seat> {
    return this.take(typed, by);
  }

  /** The desk that an address names, if this user works there. */
  async take(typed: string, by: Actor, places?: readonly string[]): Promise<Seat> {
    const code = attempt(parseDeskCode, typed);
    if (code === undefined) throw notFound({ en: 'such workplace', de: 'Diesen Arbeitsplatz' });
    assertDispatchesAt(by, code);
    const desk = await this.desks.get(code, { places });
    return { ...desk, code, name: deskName(desk.network, code), href: deskHref(code), form: formAt(desk) };
  }
}

const claimed = createParamDecorator((parameter: string, context: ExecutionContext): Claim => {
  const http = context.switchToHttp();
  const by = http.getResponse<Response>().locals.actor as Actor;
  return { typed: String(http.getRequest<Request>().params[parameter]), by };
});

/** The `Seat` that the route's parameter names. The handler runs only for a dispatcher of that desk. */
export const AtDesk = (parameter = 'code'): ParameterDecorator => claimed(parameter, Seats);

@Module({ imports: [OrdersModule], providers: [Seats], exports: [Seats, OrdersModule] })
export class SeatsModule {}
