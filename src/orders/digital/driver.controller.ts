import { applyDecorators, Body, Get, HttpCode, Post, Req } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';
import { bearerTokenOf, unauthenticated } from '../../access/access.guard';
import { ApiController } from '../../platform/http/controllers';
import { Public } from '../../platform/http/open-route';
import { instructionAnswers } from '../api/answers';
import type { Given } from '../records/transmission.entity';
import { Drivers, isReadable } from './drivers';
import { Acknowledgement, DriverMessage, DriverToken, Rejection, RetrievalRequest } from './requests';

const AnswersMessage = (summary: string) =>
  applyDecorators(HttpCode(200), ApiOperation({ summary }), ApiOkResponse({ type: DriverMessage }));

function messageOf(given: Given): Readonly<DriverMessage> {
  const { identifier, state, train, releasedAt, rejectedAt, withdrawnBy, holdLiftedBy } = given.transmission;
  return {
    ...{ identifier, state, train, withdrawnBy, holdLiftedBy },
    released: releasedAt !== null,
    rejected: rejectedAt !== null,
    instructions: isReadable(given) ? instructionAnswers(given.order) : [],
  };
}

/** A driver has no account. The bearer token here is that of a retrieval, and no user's. */
@ApiController('driver')
@Public()
export class DriverController {
  constructor(private readonly drivers: Drivers) {}

  @Post('retrievals')
  @ApiOperation({
    summary: 'Report with the access code. 401 `wrong-access-code`, 429 `too-many-tries`',
    security: [{}],
  })
  @ApiCreatedResponse({ type: DriverToken })
  async retrieve(@Body() retrieval: RetrievalRequest, @Req() request: Request): Promise<Readonly<DriverToken>> {
    return { token: (await this.drivers.retrieve(retrieval, request.ip ?? '')).token };
  }

  @Get('message')
  @AnswersMessage("The token's order")
  async message(@Req() request: Request) {
    return messageOf(await this.openedBy(request));
  }

  @Post('acknowledgement')
  @AnswersMessage('Acknowledge it, which makes it valid. 409 `not-released`')
  async acknowledge(@Body() acknowledgement: Acknowledgement, @Req() request: Request) {
    return messageOf(await this.drivers.acknowledge((await this.openedBy(request)).transmission.id, acknowledgement));
  }

  @Post('rejection')
  @AnswersMessage('Reject it, which aborts it')
  async reject(@Body() { reason }: Rejection, @Req() request: Request) {
    return messageOf(await this.drivers.reject((await this.openedBy(request)).transmission.id, reason));
  }

  @Post('completion')
  @AnswersMessage('Mark it as done. 409 `hold-stands`')
  async complete(@Req() request: Request) {
    return messageOf(await this.drivers.complete((await this.openedBy(request)).transmission.id));
  }

  private async openedBy(request: Request): Promise<Given> {
    const [given] = await this.drivers.opened([bearerTokenOf(request) ?? []].flat());
    if (!given) throw unauthenticated();
    return given;
  }
}
