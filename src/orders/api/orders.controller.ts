import { Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../../access/allow';
import { ChangeAnswer, changeAnswer } from '../../change-control/changes/change-requests';
import { ApiController } from '../../platform/http/controllers';
import { ApiListing, type Listing, PAGE_SIZE, pageOf } from '../../platform/http/listing';
import { Delegations } from '../delegations';
import { Issuing } from '../issuing';
import { LaFromOrder } from '../la-from-order';
import { OrderStore } from '../records/order-store';
import { Answering } from './answering';
import { DelegationAnswer, delegationAnswer, OrderAnswer, TransmissionAnswer } from './answers';
import { AtWorkplace, DelegationRequest, OrderQuery, OrderRequest, TransmissionRequest } from './requests';

@ApiController('orders')
@Allow('dispatcher')
export class OrdersController {
  constructor(
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly delegations: Delegations,
    private readonly laFromOrder: LaFromOrder,
    private readonly answering: Answering,
  ) {}

  @Get()
  @AllowEveryRole()
  @ApiOperation({ summary: 'Orders, oldest first' })
  @ApiListing(OrderAnswer)
  async list(
    @Query() { workplace, cursor, limit = PAGE_SIZE }: OrderQuery,
    @CurrentActor() by: Actor,
  ): Promise<Listing<Readonly<OrderAnswer>>> {
    const files = await this.store.files(workplace ? { workplace } : {}, { after: cursor, take: limit + 1 });
    const { items, next } = pageOf(files, limit, ({ order }) => order.serial);
    return { items: await Promise.all(items.map((file) => this.answering.order(file, by))), next };
  }

  @Post()
  @ApiOperation({ summary: 'Issue an order under the next code. 409 `book-conflict`, 409 `opposing-authority`' })
  @ApiCreatedResponse({ type: OrderAnswer })
  async issue(@Body() request: OrderRequest, @CurrentActor() by: Actor) {
    return this.answering.order(await this.issuing.issue(request, by), by);
  }

  @Get(':id')
  @AllowEveryRole()
  @ApiOperation({ summary: 'One order, with its transmissions and delegations' })
  @ApiOkResponse({ type: OrderAnswer })
  async get(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.answering.order(await this.store.file(id), by);
  }

  @Post(':id/transmissions')
  @ApiOperation({ summary: 'Prepare it for a train. The guards run again. 409 `order-ended`, 409 `already-given`' })
  @ApiCreatedResponse({ type: TransmissionAnswer })
  async transmit(@Param('id') id: string, @Body() request: TransmissionRequest, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.issuing.transmit(id, request, by), by);
  }

  @Post(':id/delegations')
  @ApiOperation({ summary: 'Have another workplace give it. 422 `not-delegable`' })
  @ApiCreatedResponse({ type: DelegationAnswer })
  async delegate(@Param('id') id: string, @Body() { to }: DelegationRequest, @CurrentActor() by: Actor) {
    return delegationAnswer(await this.delegations.delegate(id, to, by));
  }

  @Post(':id/acceptance')
  @HttpCode(200)
  @ApiOperation({ summary: 'Accept its delegation. Giving it to a train does so too' })
  @ApiOkResponse({ type: DelegationAnswer })
  async accept(@Param('id') id: string, @Body() { workplace }: AtWorkplace, @CurrentActor() by: Actor) {
    return delegationAnswer(await this.delegations.accept(id, workplace, by));
  }

  @Post(':id/recall')
  @HttpCode(200)
  @ApiOperation({ summary: 'Take one delegation back. The order stands. 409 `not-delegated`' })
  @ApiOkResponse({ type: OrderAnswer })
  async recall(@Param('id') id: string, @Body() { to }: DelegationRequest, @CurrentActor() by: Actor) {
    await this.delegations.recall(id, to, by);
    return this.get(id, by);
  }

  @Post(':id/end')
  @HttpCode(200)
  @ApiOperation({ summary: 'End a standing order' })
  @ApiOkResponse({ type: OrderAnswer })
  async end(@Param('id') id: string, @CurrentActor() by: Actor) {
    await this.delegations.end(id, by);
    return this.get(id, by);
  }

  @Post(':id/discard')
  @HttpCode(200)
  @ApiOperation({ summary: 'Put away an order that no train has' })
  @ApiOkResponse({ type: OrderAnswer })
  async discard(@Param('id') id: string, @CurrentActor() by: Actor) {
    await this.delegations.discard(id, by);
    return this.get(id, by);
  }

  @Post(':id/la-draft')
  @Allow('planner')
  @ApiOperation({ summary: 'Draft the La entry for a standing speed order' })
  @ApiCreatedResponse({ type: ChangeAnswer })
  async draftLa(@Param('id') id: string, @CurrentActor() by: Actor) {
    return changeAnswer(await this.laFromOrder.draft(id, by));
  }
}
