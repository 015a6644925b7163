import { Body, Get, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { cookieOf, cookieOptions, textOf } from '../platform/http/cookies';
import { Public } from '../platform/http/open-route';
import { notFound } from '../platform/problem';
import { isLoopback } from '../platform/settings';
import type { Actor } from './actor';
import { CurrentActor } from './allow';
import { Credentials } from './credentials';
import { Menu } from './menu';
import { Passwords } from './passwords';
import { type Interruption, SESSION_COOKIE, SignInPage } from './sign-in-page';

/** Only a path on this server is followed. */
function interruptionIn(form: unknown): Interruption {
  const next = textOf(form, 'next');
  return next && /^\/(?![/\\])[!-~]*$/.test(next) ? { next, kept: textOf(form, 'kept') } : {};
}

@PageController()
@Public()
export class SignInController {
  constructor(
    private readonly page: SignInPage,
    private readonly passwords: Passwords,
    private readonly credentials: Credentials,
    private readonly menu: Menu,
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

  @Post('sign-out')
  async signOut(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Redirect> {
    await this.credentials.endSession(cookieOf(request, SESSION_COOKIE) ?? '');
    response.clearCookie(SESSION_COOKIE);
    return new Redirect('/sign-in');
  }

  private async admit(login: string, request: Request, response: Response): Promise<Page | Redirect> {
    await this.credentials.endSession(cookieOf(request, SESSION_COOKIE) ?? '');
    response.cookie(SESSION_COOKIE, await this.credentials.issue('session', login, { login }), cookieOptions(request));
    const { next = '/', kept } = interruptionIn(request.body);
    if (!kept) return new Redirect(next);
    const fields = [...new URLSearchParams(kept)].map(([name, value]) => ({ name, value }));
    return new Page('resume', { title: 'Eingaben übernehmen', isNarrow: true, next, fields });
  }
}
