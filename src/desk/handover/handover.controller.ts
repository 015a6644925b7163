import { Body, Get, HttpCode, Param, Post } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { Seats } from '../seats';
import { handoverPdf } from './handover-pdf';
import { Handovers } from './handovers';
import { Giving, HandoverAnswer, handoverAnswer, Taking } from './requests';

@ApiController('handovers/:workplace')
@Allow('dispatcher')
export class HandoverController {
  constructor(
    private readonly seats: Seats,
    private readonly handovers: Handovers,
  ) {}

  @Get()
  @ApiOperation({ summary: 'All that is open at a workplace, and its latest handover' })
  @ApiOkResponse({ type: HandoverAnswer })
  async get(@Param('workplace') code: string, @CurrentActor() by: Actor) {
    return handoverAnswer(await this.handovers.sheet(await this.seats.take(code, by)));
  }

  @Get('pdf')
  @ApiOperation({ summary: 'The same for paper, with the next code' })
  @ApiProduces('application/pdf')
  @ApiOkResponse({ schema: { type: 'string', format: 'binary' } })
  async pdf(@Param('workplace') code: string, @CurrentActor() by: Actor) {
    const seat = await this.seats.take(code, by);
    return handoverPdf(seat, await this.handovers.sheet(seat));
  }

  @Post()
  @ApiOperation({ summary: 'Hand over, as the outgoing dispatcher' })
  @ApiCreatedResponse({ type: HandoverAnswer })
  async give(@Param('workplace') code: string, @Body() { note }: Giving, @CurrentActor() by: Actor) {
    await this.handovers.give(await this.seats.take(code, by), note, by);
    return this.get(code, by);
  }

  @Post('confirmation')
  @HttpCode(200)
  @ApiOperation({ summary: 'Take over. 409 `no-handover`, `same-dispatcher`, `handover-changed`' })
  @ApiOkResponse({ type: HandoverAnswer })
  async take(@Param('workplace') code: string, @Body() { seen }: Taking, @CurrentActor() by: Actor) {
    await this.handovers.take(await this.seats.take(code, by), seen, by);
    return this.get(code, by);
  }
}
