import { Get, Param, Post, Query } from '@nestjs/common';
import { type Actor, dispatchesAt } from '../../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../../access/allow';
import { InMenu } from '../../access/menu';
import { Users } from '../../access/users';
import { Download, orShowAgain, Page, Redirect, url } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { readRequest } from '../../platform/http/request-fields';
import { invalid } from '../../platform/problem';
import { PrintQuery } from '../api/requests';
import { Desks } from '../desks';
import { deskName } from '../guards/desk';
import { isForLa, LaFromOrder } from '../la-from-order';
import { delegationView, givenView, orderView, stateBadge } from '../order-views';
import { OrderStore } from '../records/order-store';
import { Transmissions } from '../transmissions';
import { Register, RegisterQuery } from './register';
import { registerCsv } from './register-csv';

const PER_PAGE = 100;
const MAX_CSV_ROWS = 50_000;
const FILTERS = ['train', 'code', 'workplace', 'day', 'until', 'overridden'];

@PageController()
@AllowEveryRole()
export class RegisterPages {
  constructor(
    private readonly register: Register,
    private readonly desks: Desks,
    private readonly store: OrderStore,
    private readonly transmissions: Transmissions,
    private readonly laFromOrder: LaFromOrder,
    private readonly users: Users,
  ) {}

  @Get('orders')
  @InMenu({ label: 'Befehle', href: '/orders', order: 50, shownTo: ['auditor', 'dispatcher', 'planner'] })
  list(@Query() sent: object, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        const query = readRequest(RegisterQuery, sent);
        const rows = await this.register.rows(query, PER_PAGE + 1);
        return this.listPage(sent, {
          rows: rows.slice(0, PER_PAGE).map((row) => ({ ...row, badge: row.state && stateBadge(row.state) })),
          next: rows.length > PER_PAGE && (query.cursor ?? 0) + PER_PAGE,
          forLa: by.roles.includes('planner') && (await this.laFromOrder.waiting()).map(orderView),
        });
      },
      () => this.listPage(sent),
    );
  }

  @Get('orders/csv')
  csv(@Query() sent: object) {
    return orShowAgain(
      async () => {
        const rows = await this.register.rows(readRequest(RegisterQuery, sent), MAX_CSV_ROWS + 1);
        if (rows.length <= MAX_CSV_ROWS) return new Download(registerCsv(rows), 'Befehle.csv');
        throw invalid(['day'], {
          en: `A file has at most ${MAX_CSV_ROWS} rows.`,
          de: `Eine Datei fasst ${MAX_CSV_ROWS} Zeilen. Bitte einen kürzeren Zeitraum wählen.`,
        });
      },
      () => this.listPage(sent),
    );
  }

  @Get('orders/:id')
  async show(@Param('id') id: string, @CurrentActor() by: Actor) {
    const { order, transmissions, delegations } = await this.store.file(id);
    const nameOf = await this.users.names([order.issuedBy]);
    const desk = await this.desks.find(order.workplace);
    return new Page('orders/order', {
      title: `Befehl ${order.code}`,
      order: orderView(order),
      issuer: nameOf(order.issuedBy),
      given: transmissions.toReversed().map((transmission) => givenView({ order, transmission })),
      delegations: delegations.map((one) =>
        delegationView(one, desk ? deskName(desk.network, one.receiver) : one.receiver),
      ),
      isForLa: isForLa(order),
      laChange: await this.laFromOrder.draftOf(order),
      deskHref: dispatchesAt(by, order.workplace) && url`/desk/${order.workplace}/orders/${id}`,
    });
  }

  @Post('orders/:id/la-draft')
  @Allow('planner')
  draftLa(@Param('id') id: string, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => new Redirect(url`/changes/${(await this.laFromOrder.draft(id, by)).id}`),
      () => this.show(id, by),
    );
  }

  @Get('transmissions/:id/pdf')
  pdf(@Param('id') id: string, @Query() { copy }: PrintQuery, @CurrentActor() by: Actor) {
    return this.transmissions.print(id, by, { isCopy: copy });
  }

  private listPage(sent: object, found: object = {}): Page {
    const typed = Object.fromEntries(
      FILTERS.flatMap((name) => (textOf(sent, name) ? [[name, textOf(sent, name) ?? '']] : [])),
    );
    return new Page('orders/register', {
      title: 'Befehle',
      typed,
      filter: new URLSearchParams(typed).toString(),
      ...found,
    });
  }
}
