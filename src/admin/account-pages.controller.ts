import { Body, Get, Post, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import { type Actor, ROLE_NAMES } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { Credentials } from '../access/credentials';
import { assertRepeated } from '../access/new-password';
import { Passwords } from '../access/passwords';
import { SESSION_COOKIE } from '../access/sign-in-page';
import { Users } from '../access/users';
import { orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { cookieOptions, textOf } from '../platform/http/cookies';
import { invalid, Problem } from '../platform/problem';
import { Settings } from '../platform/settings';

const accountPage = (actor: Actor, feedUrl?: string): Page =>
  new Page('admin/account', {
    title: 'Mein Zugang',
    actor,
    roles: actor.roles.map((role) => ROLE_NAMES[role]),
    feedUrl,
  });

function atOldPassword(error: unknown): never {
  const phrase = { en: 'The password is wrong.', de: 'Das Passwort stimmt nicht.' };
  throw error instanceof Problem && error.code === 'wrong-password' ? invalid(['oldPassword'], phrase) : error;
}

/** Each user's own page. */
@PageController('account')
@AllowEveryRole()
export class AccountPagesController {
  constructor(
    private readonly settings: Settings,
    private readonly users: Users,
    private readonly passwords: Passwords,
    private readonly credentials: Credentials,
  ) {}

  @Get()
  show(@CurrentActor() actor: Actor): Page {
    return accountPage(actor);
  }

  @Post('password')
  changePassword(
    @Body() form: unknown,
    @CurrentActor() actor: Actor,
    @Req() request: Request,
    @Res({ passthrough: true }) response: Response,
  ) {
    const [old = '', password = '', again] = ['oldPassword', 'password', 'passwordAgain'].map((name) =>
      textOf(form, name),
    );
    return orShowAgain(
      async () => {
        assertRepeated(password, again, 'passwordAgain');
        await this.passwords.check(actor.login, old, request.ip ?? '').catch(atOldPassword);
        await this.users.setPassword(actor.login, password, actor);
        response.cookie(
          SESSION_COOKIE,
          await this.credentials.issue('session', actor.login, actor),
          cookieOptions(request),
        );
        return new Redirect('/account', 'Das Passwort ist geändert. Andere Sitzungen sind beendet.');
      },
      () => accountPage(actor),
    );
  }

  /** A new address replaces the old one. */
  @Post('calendar')
  @Allow('planner', 'approver', 'auditor')
  async newFeed(@CurrentActor() actor: Actor): Promise<Page> {
    for (const { id, kind } of await this.credentials.lasting(actor.login)) {
      if (kind === 'feed') await this.credentials.revoke(actor.login, id, actor);
    }
    const secret = await this.credentials.issue('feed', actor.login, actor, 'Kalender');
    return accountPage(actor, `${this.settings.publicUrl}/calendar/${secret}/bebu.ics`);
  }
}
