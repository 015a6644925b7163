import { Body, Get, Param, Post, Query } from '@nestjs/common';
import {
  type Actor,
  parseEmail,
  parseLogin,
  parseName,
  type Role,
  ROLE_NAMES,
  ROLE_WORK,
  ROLES,
} from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { Credentials } from '../access/credentials';
import { InMenu } from '../access/menu';
import { Users } from '../access/users';
import { Editions } from '../change-control/editions/editions';
import { Clock } from '../platform/clock';
import { orShowAgain, Page, Redirect, url } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { FilterQuery, sliceOf } from '../platform/http/listing';
import { Choice, Field, readRequest } from '../platform/http/request-fields';
import { invalid } from '../platform/problem';
import { parseDeskCode } from '../values/codes';
import { foldText, parseText } from '../values/text';
import { FirstSteps } from './first-steps';

type Form = Record<string, unknown>;

class UserForm {
  @Field(parseLogin) login!: string;
  @Field(parseName) name!: string;
  @Field(parseEmail, { optional: true }) email?: string;
  @Choice(ROLES, { list: true }) roles!: Role[];
  @Field(parseDeskCode, { list: true, optional: true }) workplaces?: string[];
  @Field(String, { optional: true }) password?: string;
}

const userHref = (login: string): string => url`/admin/users/${login}`;

@PageController('admin')
@Allow('admin')
export class UserPagesController {
  constructor(
    private readonly clock: Clock,
    private readonly users: Users,
    private readonly credentials: Credentials,
    private readonly editions: Editions,
    private readonly firstSteps: FirstSteps,
  ) {}

  @Get('users')
  @InMenu({ label: 'Benutzer', href: '/admin/users', order: 15, homeOf: 'admin' })
  async list(@Query() query: FilterQuery): Promise<Page> {
    const users = await this.users.all();
    const rows = users
      .map(({ login, name, workplaces, isLocked, roles }) => ({
        login,
        name,
        workplaces,
        isLocked,
        lacksDesk: roles.includes('dispatcher') && workplaces.length === 0,
        roles: roles.map((role) => ROLE_NAMES[role]),
      }))
      .filter(({ login, name, workplaces, roles }) =>
        foldText([login, name, ...workplaces, ...roles].join(' ')).includes(foldText(query.q ?? '')),
      );
    const done = await this.firstSteps.of(users);
    return new Page('admin/users', { title: 'Benutzer', done, q: query.q, ...sliceOf(rows, query) });
  }

  @Get('new-user')
  blank(@Query() query: unknown): Page {
    return formPage({ roles: textOf(query, 'role') }, { title: 'Benutzer anlegen' });
  }

  @Post('users')
  add(@Body() form: Form, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    return orShowAgain(
      async () => {
        const { name } = await this.users.add(await this.read(form), by);
        return new Redirect('/admin/users', `${name} ist angelegt.`);
      },
      () => formPage(form, { title: 'Benutzer anlegen' }),
    );
  }

  @Get('users/:login')
  show(@Param('login') login: string): Promise<Page> {
    return this.page(login);
  }

  @Post('users/:login')
  update(@Param('login') login: string, @Body() form: Form, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    return orShowAgain(
      async () => {
        const { password, ...details } = await this.read({ ...form, login }, (await this.users.get(login)).workplaces);
        await this.users.update(login, details, by, password);
        return new Redirect(userHref(login), 'Gespeichert.');
      },
      () => this.page(login, { typed: form }),
    );
  }

  @Post('users/:login/lock')
  lock(@Param('login') login: string, @Body() form: Form, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    const isLocked = textOf(form, 'locked') === 'true';
    const notice = isLocked ? 'Gesperrt. Alle Sitzungen sind beendet.' : 'Entsperrt.';
    return orShowAgain(
      () => this.users.setLocked(login, isLocked, by).then(() => new Redirect(userHref(login), notice)),
      () => this.page(login),
    );
  }

  @Post('users/:login/tokens')
  issue(@Param('login') login: string, @Body() form: Form, @CurrentActor() by: Actor): Promise<Page> {
    return orShowAgain(
      async () =>
        this.page(login, {
          token: await this.credentials.issue('token', login, by, parseText(textOf(form, 'label') ?? '')),
        }),
      () => this.page(login),
    );
  }

  @Post('users/:login/tokens/:id/revocation')
  async revoke(@Param('login') login: string, @Param('id') id: string, @CurrentActor() by: Actor): Promise<Redirect> {
    await this.credentials.revoke(login, id, by);
    return new Redirect(userHref(login), 'Widerrufen.');
  }

  /** A workplace that the user has already may stay though no document defines it. */
  private async read(form: Form, held: readonly string[] = []): Promise<UserForm> {
    const workplaces = textOf(form, 'workplaces')
      ?.split(/[,;]/)
      .filter((code) => code.trim());
    const user = readRequest(UserForm, { ...form, roles: form.roles && [form.roles].flat(), workplaces });
    const named = (user.workplaces ?? []).filter((key) => !held.includes(key));
    const known = await this.editions.of(
      named.map((key) => ({ subject: 'workplace', key })),
      this.clock.today(),
    );
    const unknown = named.filter((code) => !known.some(({ key }) => key === code)).join(', ');
    if (!unknown) return user;
    const de = `Den Arbeitsplatz ${unknown} gibt es nicht. Ein Aufsteller muss ihn erst anlegen, und ein Freigeber freigeben.`;
    throw invalid(['workplaces'], { en: `There is no workplace ${unknown}.`, de });
  }

  private async page(login: string, { typed, token }: { typed?: Form; token?: string } = {}): Promise<Page> {
    const user = await this.users.get(login);
    const stored = { name: user.name, email: user.email, roles: user.roles, workplaces: user.workplaces.join(', ') };
    return formPage(typed ?? stored, { title: user.name, user, token, tokens: await this.credentials.lasting(login) });
  }
}

function formPage(typed: Form, values: { title: string } & Form): Page {
  const roles = ROLES.map((role) => ({
    role,
    label: ROLE_NAMES[role],
    work: ROLE_WORK[role],
    isChosen: [typed.roles].flat().includes(role),
  }));
  return new Page('admin/user', { ...values, scripts: ['suggest'], typed, roles });
}
