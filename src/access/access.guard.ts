import { type CanActivate, type ExecutionContext, Injectable } from '@nestjs/common';
import { Reflector } from '@nestjs/core';
import type { Request, Response } from 'express';
import { isApiRequest } from '../platform/http/controllers';
import { cookieOf } from '../platform/http/cookies';
import { ACCESS } from '../platform/http/open-route';
import { ProblemWithPage } from '../platform/http/problem.filter';
import { forbidden, Problem } from '../platform/problem';
import { Settings } from '../platform/settings';
import { type Actor, ROLE_NAMES } from './actor';
import type { Access } from './allow';
import { Credentials } from './credentials';
import { assertNotForged, csrfTokenFor } from './forgery';
import { Menu } from './menu';
import { interruptedBy, SESSION_COOKIE, SignInPage } from './sign-in-page';

export const bearerTokenOf = (request: Request): string | undefined =>
  /^Bearer +(\S+)$/i.exec(request.get('Authorization') ?? '')?.[1];

export const unauthenticated = (): Problem =>
  new Problem(401, 'unauthenticated', {
    en: 'This needs a valid bearer token.',
    de: 'Die Anmeldung ist abgelaufen. Bitte neu anmelden.',
  });

/** Stands before every route. The API knows bearer tokens only, the pages sessions only. */
@Injectable()
export class AccessGuard implements CanActivate {
  constructor(
    private readonly reflector: Reflector,
    private readonly credentials: Credentials,
    private readonly menu: Menu,
    private readonly signInPage: SignInPage,
    private readonly settings: Settings,
  ) {}

  async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<Request>();
    const response = context.switchToHttp().getResponse<Response>();
    const access = this.reflector.getAllAndOverride<Access>(ACCESS, [context.getHandler(), context.getClass()]);
    const isApi = isApiRequest(request);
    if (isApi && access === 'public') return true;

    const actor = isApi
      ? await this.credentials.holderOf('token', bearerTokenOf(request))
      : await this.visitor(request, response);
    if (access === 'public') return true;
    if (!actor) {
      if (isApi) throw unauthenticated();
      throw new ProblemWithPage(unauthenticated(), await this.signInPage.with(interruptedBy(request)));
    }
    if (!access?.some((role) => actor.roles.includes(role))) {
      throw forbidden({
        en: access ? `This needs the role ${access.join(' or ')}.` : 'This route is open to nobody.',
        de: `Dafür ist die Rolle ${access?.map((role) => ROLE_NAMES[role]).join(' oder ') ?? '–'} nötig.`,
      });
    }
    Object.assign(response.locals, { actor, caller: actor.login });
    return true;
  }

  /** Also gives the page its frame. */
  private async visitor(request: Request, response: Response): Promise<Actor | undefined> {
    const actor = await this.credentials.holderOf('session', cookieOf(request, SESSION_COOKIE));
    Object.assign(response.locals, {
      actor,
      menu: actor && this.menu.of(actor, request.path),
      csrf: csrfTokenFor(request, response),
      isDemo: this.settings.isDemo,
    });
    assertNotForged(request);
    return actor;
  }
}
