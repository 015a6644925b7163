import { Body, Get, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { cookieOf, cookieOptions, textOf } from '../platform/http/cookies';
import { Public } from '../platform/http/open-route';
import { notFound } from '../platform/problem';
import { isLoopback } from '../platform/settings';
import { valueAt } from '../values/fault';
import type { Actor } from './actor';
import { CurrentActor } from './allow';
import { Credentials } from './credentials';
import { Menu } from './menu';
import { Passwords } from './passwords';
import { type Interruption, SESSION_COOKIE, SignInPage } from './sign-in-page';
import { SingleSignOn } from './single-sign-on';

const PENDING_COOKIE = 'bebu_oidc';

/** Only a path on this server is followed. */
function interruptionIn(form: unknown): Interruption {
  const next = textOf(form, 'next');
  return next && /^\/(?![/\\])[!-~]*$/.test(next) ? { next, kept: textOf(form, 'kept') } : {};
}

function wayOn({ next = '/', kept }: Interruption): Page | Redirect {
  if (!kept) return new Redirect(next);
  const fields = [...new URLSearchParams(kept)].map(([name, value]) => ({ name, value }));
  return new Page('resume', { title: 'Eingaben übernehmen', isNarrow: true, next, fields });
}

@PageController()
@Public()
export class SignInController {
  constructor(
    private readonly page: SignInPage,
    private readonly passwords: Passwords,
    private readonly credentials: Credentials,
    private readonly menu: Menu,
    private readonly provider: SingleSignOn,
  ) {}

  @Get()
  async home(@CurrentActor() actor: Actor | undefined): Promise<Page | Redirect> {
    const home = actor && this.menu.homeOf(actor);
    return home === undefined ? this.page.with({}) : new Redirect(home);
  }

  @Get('sign-in')
  form(): Promise<Page> {
    return this.page.with({});
  }

  @Post('sign-in')
  signIn(@Body() form: unknown, @Req() request: Request, @Res({ passthrough: true }) response: Response) {
    const login = textOf(form, 'login') ?? '';
    return orShowAgain(
      async () => {
        const accepted = await this.passwords.check(login, textOf(form, 'password') ?? '', request.ip ?? '');
        return this.admit(accepted, request, response);
      },
      () => this.page.with({ login, ...interruptionIn(form) }),
    );
  }

  @Post('sign-in/demo')
  async signInToDemo(@Body() form: unknown, @Req() request: Request, @Res({ passthrough: true }) response: Response) {
    const account = (await this.page.demoAccounts()).find(({ login }) => login === textOf(form, 'account'));
    // The host is checked because a foreign site can make its own name point at this machine.
    if (!account || !isLoopback(request.hostname)) throw notFound({ en: 'such demo account', de: 'Dieses Demo-Konto' });
    return this.admit(account.login, request, response);
  }

  @Get('sign-in/oidc')
  async leaveForProvider(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Redirect> {
    const { location, pending } = await this.provider.begin();
    const kept = { ...pending, next: interruptionIn(request.query).next };
    response.cookie(PENDING_COOKIE, kept, { ...cookieOptions(request), maxAge: 600_000 });
    return new Redirect(location);
  }

  @Get('sign-in/oidc/callback')
  returnFromProvider(@Req() request: Request, @Res({ passthrough: true }) response: Response) {
    const pending = valueAt(request.cookies, [PENDING_COOKIE]);
    response.clearCookie(PENDING_COOKIE);
    return orShowAgain(
      async () => this.admit(await this.provider.finish(request.originalUrl, pending), request, response, pending),
      () => this.page.with({}),
    );
  }

  /** Single sign-on happens in a tab of its own while a form is waiting in this one. */
  @Post('sign-in/resume')
  async resume(@Body() form: unknown, @CurrentActor() actor: Actor | undefined): Promise<Page | Redirect> {
    return actor ? wayOn(interruptionIn(form)) : this.page.with(interruptionIn(form));
  }

  @Post('sign-out')
  async signOut(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Redirect> {
    await this.credentials.endSession(cookieOf(request, SESSION_COOKIE) ?? '');
    response.clearCookie(SESSION_COOKIE);
    return new Redirect('/sign-in');
  }

  private async admit(
    login: string,
    request: Request,
    response: Response,
    from: unknown = request.body,
  ): Promise<Page | Redirect> {
    await this.credentials.endSession(cookieOf(request, SESSION_COOKIE) ?? '');
    response.cookie(SESSION_COOKIE, await this.credentials.issue('session', login, { login }), cookieOptions(request));
    return wayOn(interruptionIn(from));
  }
}
