import { applyDecorators, Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { DigitalOrders } from '../digital/digital-orders';
import { Issuing } from '../issuing';
import { OrderStore } from '../records/order-store';
import { Transmissions } from '../transmissions';
import { Answering } from './answering';
import { OrderAnswer, TransmissionAnswer } from './answers';
import { AtWorkplace, ConfirmationRequest, PaperRequest, PrintQuery, WithdrawalRequest } from './requests';

const AnswersTransmission = (summary: string) =>
  applyDecorators(HttpCode(200), ApiOperation({ summary }), ApiOkResponse({ type: TransmissionAnswer }));

@ApiController('transmissions')
@Allow('dispatcher')
export class TransmissionsController {
  constructor(
    private readonly store: OrderStore,
    private readonly issuing: Issuing,
    private readonly transmissions: Transmissions,
    private readonly digital: DigitalOrders,
    private readonly answering: Answering,
  ) {}

  @Get(':id')
  @AllowEveryRole()
  @AnswersTransmission('One transmission')
  async get(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.store.given(id), by);
  }

  @Get(':id/pdf')
  @AllowEveryRole()
  @ApiOperation({ summary: "Its sheets. The giving desk's first print of one to be handed over dates it" })
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  pdf(@Param('id') id: string, @Query() { copy }: PrintQuery, @CurrentActor() by: Actor) {
    return this.transmissions.print(id, by, { isCopy: copy });
  }

  @Post(':id/dating')
  @AnswersTransmission('Date the sheet, at "Richtig". Otherwise the confirmation does')
  async date(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.transmissions.date(id, by), by);
  }

  @Post(':id/confirmation')
  @AnswersTransmission('Make it valid')
  async confirm(@Param('id') id: string, @Body() request: ConfirmationRequest, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.transmissions.confirm(id, request, by), by);
  }

  @Post(':id/release')
  @AnswersTransmission('Let the driver see a digital one. 409 `not-retrieved`')
  async release(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.digital.release(id, by), by);
  }

  @Post(':id/paper')
  @ApiOperation({ summary: 'Issue and prepare the content of a digital one on paper, and abort it unless it is valid' })
  @ApiCreatedResponse({ type: OrderAnswer })
  async toPaper(@Param('id') id: string, @Body() request: PaperRequest, @CurrentActor() by: Actor) {
    return this.answering.order(await this.digital.toPaper(id, request, by), by);
  }

  @Post(':id/withdrawal')
  @ApiOperation({ summary: 'Issue and prepare the order that withdraws it. It takes effect once that is valid' })
  @ApiCreatedResponse({ type: OrderAnswer })
  async withdraw(@Param('id') id: string, @Body() request: WithdrawalRequest, @CurrentActor() by: Actor) {
    return this.answering.order(await this.issuing.withdraw(id, request, by), by);
  }

  @Post(':id/completion')
  @AnswersTransmission('The train has carried it out, or its run has ended')
  async complete(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.transmissions.complete(id, by), by);
  }

  @Post(':id/arrival')
  @AnswersTransmission('Complete it from the workplace at the far end of its single-track section')
  async arrive(@Param('id') id: string, @Body() { workplace }: AtWorkplace, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.transmissions.arrive(id, workplace, by), by);
  }

  @Post(':id/abort')
  @AnswersTransmission('Give up a prepared one. Its number stays used')
  async abort(@Param('id') id: string, @CurrentActor() by: Actor) {
    return this.answering.transmission(await this.transmissions.abort(id, by), by);
  }
}
