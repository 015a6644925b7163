import { type CanActivate, createParamDecorator, type ExecutionContext, Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { bearerTokenOf, unauthenticated } from '../../access/access.guard';
import type { Given } from '../records/transmission.entity';
import { Drivers } from './drivers';

/** Lets in the bearer of a retrieval's token, before the body is looked at. */
@Injectable()
export class DriverGuard implements CanActivate {
  constructor(private readonly drivers: Drivers) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const http = context.switchToHttp();
    const [given] = await this.drivers.opened([bearerTokenOf(http.getRequest<Request>()) ?? []].flat());
    if (!given) throw unauthenticated();
    http.getResponse<Response>().locals.given = given;
    return true;
  }
}

/** The one order that the token opens. */
export const Opened = createParamDecorator(
  (_: unknown, context: ExecutionContext) => context.switchToHttp().getResponse<Response>().locals.given as Given,
);
