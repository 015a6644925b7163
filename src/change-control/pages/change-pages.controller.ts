import { Body, Get, Param, Post } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { InMenu } from '../../access/menu';
import { orShowAgain, Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { readRequest } from '../../platform/http/request-fields';
import { Approvals } from '../changes/approvals';
import { ApprovalRequest, RejectionRequest } from '../changes/change-requests';
import { ChangeStore } from '../changes/change-store';
import { Drafts } from '../changes/drafts';
import { ChangeView, SUBMITTED } from './change-view';

type Form = Record<string, unknown>;

const RECENT = 30;

/** A waiver's fields are named `waivers[0].reason`. Rows left empty are no waivers. */
function waiversIn(form: Form): object[] {
  const waivers = [];
  for (let index = 0; `waivers[${index}].finding` in form; index++) {
    const [finding, reason, until] = ['finding', 'reason', 'until'].map((name) =>
      textOf(form, `waivers[${index}].${name}`),
    );
    waivers.push({ finding, reason, until });
  }
  return waivers.some(({ reason = '', until = '' }) => reason + until !== '') ? waivers : [];
}

@PageController('changes')
export class ChangePagesController {
  constructor(
    private readonly store: ChangeStore,
    private readonly drafts: Drafts,
    private readonly approvals: Approvals,
    private readonly view: ChangeView,
  ) {}

  @Get()
  @Allow('planner', 'approver', 'auditor')
  @InMenu({ label: 'Änderungen', href: '/changes', order: 20, homeOf: 'approver' })
  async inbox(): Promise<Page> {
    const open = await this.view.rows(await this.store.open());
    return new Page('changes/inbox', {
      title: 'Änderungen',
      waiting: open.filter(({ state }) => state === 'submitted'),
      drafts: open.filter(({ state }) => state !== 'submitted'),
      approved: await this.view.rows(await this.store.lastApproved(RECENT)),
    });
  }

  @Get(':id')
  @Allow('planner', 'approver', 'auditor')
  async show(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<Page> {
    return this.page(id, actor);
  }

  @Post(':id/submission')
  @Allow('planner')
  submit(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.act(id, by, SUBMITTED, () => this.drafts.submit(id, by));
  }

  @Post(':id/retraction')
  @Allow('planner')
  retract(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.act(id, by, 'Die Änderung ist wieder ein Entwurf.', () => this.drafts.retract(id, by));
  }

  @Post(':id/carry-over')
  @Allow('planner')
  carryOver(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.act(id, by, 'Auf den neuen Stand übertragen. Bitte durchsehen.', () => this.drafts.carryOver(id, by));
  }

  @Post(':id/discard')
  @Allow('planner')
  discard(@Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    if (textOf(form, 'bundle'))
      return this.act(id, by, 'Alle Entwürfe sind verworfen.', () => this.drafts.discardBundle(id, by));
    return this.act(id, by, 'Der Entwurf ist verworfen.', () => this.drafts.discard(id, by));
  }

  @Post(':id/bundle')
  @Allow('planner')
  rebundle(@Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    const together = textOf(form, 'together');
    const notice = together ? 'Die Änderungen werden zusammen freigegeben.' : 'Die Änderung steht wieder für sich.';
    return this.act(id, by, notice, () => this.drafts.rebundle(id, together, by));
  }

  @Post(':id/approval')
  @Allow('approver', 'planner')
  approve(@Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    const approve = () =>
      this.approvals.approve(id, readRequest(ApprovalRequest, { ...form, waivers: waiversIn(form) }), by);
    return this.act(id, by, 'Freigegeben.', approve, form);
  }

  @Post(':id/rejection')
  @Allow('approver')
  reject(@Param('id') id: string, @Body() form: Form, @CurrentActor() by: Actor) {
    const reject = () => this.approvals.reject(id, readRequest(RejectionRequest, form).reason, by);
    return this.act(id, by, 'An den Aufsteller zurückgegeben.', reject, form);
  }

  private act(
    id: string,
    by: Actor,
    notice: string,
    work: () => Promise<unknown>,
    typed?: Form,
  ): Promise<Page | Redirect> {
    return orShowAgain(
      () => work().then(() => new Redirect(`/changes/${id}`, notice)),
      () => this.page(id, by, typed),
    );
  }

  private async page(id: string, actor: Actor, typed: Form = {}): Promise<Page> {
    const change = await this.view.whole(await this.store.get(id), actor);
    return new Page('changes/change', { title: `Änderung ${change.number}`, ...change, typed });
  }
}
