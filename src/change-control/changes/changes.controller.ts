import { applyDecorators, Body, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { ApiListing, type Listing, PAGE_SIZE, pageOf } from '../../platform/http/listing';
import { Approvals } from './approvals';
import * as api from './change-requests';
import { ChangeStore } from './change-store';
import { Drafts } from './drafts';

const AnswersChange = (summary: string) =>
  applyDecorators(HttpCode(200), ApiOperation({ summary }), ApiOkResponse({ type: api.ChangeAnswer }));

@ApiController('changes')
export class ChangesController {
  constructor(
    private readonly store: ChangeStore,
    private readonly drafts: Drafts,
    private readonly approvals: Approvals,
  ) {}

  @Get()
  @Allow('planner', 'approver', 'auditor')
  @ApiOperation({ summary: 'Changes, oldest first' })
  @ApiListing(api.ChangeAnswer)
  async list(
    @Query() { cursor, limit = PAGE_SIZE, state, subject, key }: api.ChangeQuery,
  ): Promise<Listing<api.ChangeAnswer>> {
    const where = { ...(state && { state }), ...(subject && { subject }), ...(key && { key }) };
    const changes = await this.store.find(where, { after: cursor, take: limit + 1 });
    return pageOf(changes.map(api.changeAnswer), limit, ({ number }) => number);
  }

  @Post()
  @Allow('planner')
  @ApiOperation({ summary: 'Draft a change. 422 `backdated`' })
  @ApiCreatedResponse({ type: api.ChangeAnswer })
  async draft(@Body() { together, baseEdition = 0, ...proposal }: api.NewChange, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.drafts.draft({ ...proposal, baseEdition }, by, { joining: together }));
  }

  @Get(':id')
  @Allow('planner', 'approver', 'auditor')
  @AnswersChange('One change')
  async get(@Param('id') id: string) {
    return api.changeAnswer(await this.store.get(id));
  }

  @Get(':id/findings')
  @Allow('planner', 'approver', 'auditor')
  @ApiOperation({ summary: 'The findings that the change and its bundle would add and remove' })
  @ApiOkResponse({ type: api.EffectAnswer })
  async findings(@Param('id') id: string): Promise<api.EffectAnswer> {
    return this.approvals.effectOf(await this.store.bundleOf(await this.store.get(id)));
  }

  @Patch(':id')
  @Allow('planner')
  @AnswersChange('Edit a draft, or rework a rejected change')
  async edit(@Param('id') id: string, @Body() amendment: api.ChangeAmendment, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.drafts.edit(id, amendment, by));
  }

  @Post(':id/submission')
  @Allow('planner')
  @AnswersChange('Submit for approval')
  async submit(@Param('id') id: string, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.drafts.submit(id, by));
  }

  @Post(':id/retraction')
  @Allow('planner')
  @AnswersChange('Make a submitted change a draft again')
  async retract(@Param('id') id: string, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.drafts.retract(id, by));
  }

  @Post(':id/carry-over')
  @Allow('planner')
  @AnswersChange('Move a change onto the edition that has replaced its base')
  async carryOver(@Param('id') id: string, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.drafts.carryOver(id, by));
  }

  @Post(':id/discard')
  @Allow('planner')
  @AnswersChange('Discard a draft')
  async discard(@Param('id') id: string, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.drafts.discard(id, by));
  }

  // Planners get as far as the service, so that an author hears `own-change`.
  @Post(':id/approval')
  @Allow('approver', 'planner')
  @AnswersChange('Approve. 403 `own-change`, 409 `stale-base`, 409 `findings-block` with `findings`')
  async approve(@Param('id') id: string, @Body() approval: api.ApprovalRequest, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.approvals.approve(id, approval, by));
  }

  @Post(':id/rejection')
  @Allow('approver')
  @AnswersChange('Send back')
  async reject(@Param('id') id: string, @Body() { reason }: api.RejectionRequest, @CurrentActor() by: Actor) {
    return api.changeAnswer(await this.approvals.reject(id, reason, by));
  }
}
