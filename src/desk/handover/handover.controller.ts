import { Body, Get, HttpCode, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { AtDesk, type Seat } from '../seats';
import { handoverPdf } from './handover-pdf';
import { Handovers } from './handovers';
import { Giving, HandoverAnswer, handoverAnswer, Taking } from './requests';

@ApiController('handovers/:workplace')
@Allow('dispatcher')
export class HandoverController {
  constructor(private readonly handovers: Handovers) {}

  @Get()
  @ApiOperation({ summary: 'All that is open at a workplace, and its latest handover' })
  @ApiOkResponse({ type: HandoverAnswer })
  async get(@AtDesk('workplace') seat: Seat) {
    return handoverAnswer(await this.handovers.sheet(seat));
  }

  @Get('pdf')
  @ApiOperation({ summary: 'The same for paper, with the next code' })
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async pdf(@AtDesk('workplace') seat: Seat) {
    return handoverPdf(seat, await this.handovers.sheet(seat));
  }

  @Post()
  @ApiOperation({ summary: 'Hand over, as the outgoing dispatcher' })
  @ApiCreatedResponse({ type: HandoverAnswer })
  async give(@AtDesk('workplace') seat: Seat, @Body() { note }: Giving, @CurrentActor() by: Actor) {
    await this.handovers.give(seat, note, by);
    return this.get(seat);
  }

  @Post('confirmation')
  @HttpCode(200)
  @ApiOperation({ summary: 'Take over. 409 `no-handover`, `same-dispatcher`, `handover-changed`' })
  @ApiOkResponse({ type: HandoverAnswer })
  async take(@AtDesk('workplace') seat: Seat, @Body() { seen }: Taking, @CurrentActor() by: Actor) {
    await this.handovers.take(seat, seen, by);
    return this.get(seat);
  }
}
