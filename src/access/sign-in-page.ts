import { Injectable } from '@nestjs/common';
import type { Request } from 'express';
import { Page } from '../platform/http/answers';
import { Settings } from '../platform/settings';
import { isRecord } from '../values/fault';
import { type Actor, ROLE_WORK, ROLES } from './actor';
import { Users } from './users';

export const SESSION_COOKIE = 'bebu_session';

/** Where the user was going, and what they had typed. */
export interface Interruption {
  next?: string;
  /** A posted form, URL-encoded. It rides through the sign-in, so that nothing typed is lost. */
  kept?: string;
}

export function interruptedBy({ method, originalUrl, body }: Request): Interruption {
  if (method === 'GET') return { next: originalUrl };
  if (!isRecord(body)) return {};
  const fields = Object.entries(body)
    .filter(([name]) => !/password/i.test(name))
    .flatMap(([name, values]) => [values].flat().map((value) => [name, String(value)]));
  return { next: originalUrl, kept: new URLSearchParams(fields as [string, string][]).toString() };
}

@Injectable()
export class SignInPage {
  constructor(
    private readonly settings: Settings,
    private readonly users: Users,
  ) {}

  async with(values: Interruption & { login?: string }): Promise<Page> {
    const accounts = (await this.demoAccounts()).map(({ login, name, roles }) => ({
      login,
      name,
      work: roles.map((role) => ROLE_WORK[role]).join('; '),
    }));
    return new Page('sign-in', {
      title: 'Anmelden',
      isNarrow: true,
      accounts,
      hasNoUser: !(await this.users.exist()),
      hasProvider: this.settings.oidc !== undefined,
      ...values,
    });
  }

  /** In the demo every account opens with one click. */
  async demoAccounts(): Promise<Actor[]> {
    if (!this.settings.isDemo) return [];
    const users = (await Promise.all(ROLES.map((role) => this.users.withRole(role)))).flat();
    return [...new Map(users.map((user) => [user.login, user])).values()];
  }
}
