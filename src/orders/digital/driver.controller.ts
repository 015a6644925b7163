import { applyDecorators, Body, Get, HttpCode, Post, Req, UseGuards } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation } from '@nestjs/swagger';
import type { Request } from 'express';
import { ApiController } from '../../platform/http/controllers';
import { Public } from '../../platform/http/open-route';
import { instructionAnswers } from '../api/answers';
import type { Given } from '../records/transmission.entity';
import { DriverGuard, Opened } from './driver.guard';
import { Drivers, isReadable } from './drivers';
import { Acknowledgement, DriverMessage, DriverToken, Rejection, RetrievalRequest } from './requests';

const ForTheTokensOrder = (summary: string) =>
  applyDecorators(
    UseGuards(DriverGuard),
    HttpCode(200),
    ApiOperation({ summary }),
    ApiOkResponse({ type: DriverMessage }),
  );

function messageOf(given: Given): Readonly<DriverMessage> {
  const { identifier, state, train, releasedAt, rejectedAt, withdrawnBy, holdLiftedBy } = given.transmission;
  return {
    identifier,
    state,
    train,
    withdrawnBy,
    holdLiftedBy,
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
  @ForTheTokensOrder("The token's order")
  message(@Opened() given: Given) {
    return messageOf(given);
  }

  @Post('acknowledgement')
  @ForTheTokensOrder('Acknowledge it, which makes it valid. 409 `not-released`')
  async acknowledge(@Body() acknowledgement: Acknowledgement, @Opened() given: Given) {
    return messageOf(await this.drivers.acknowledge(given.transmission.id, acknowledgement));
  }

  @Post('rejection')
  @ForTheTokensOrder('Reject it, which aborts it')
  async reject(@Body() { reason }: Rejection, @Opened() given: Given) {
    return messageOf(await this.drivers.reject(given.transmission.id, reason));
  }

  @Post('completion')
  @ForTheTokensOrder('Mark it as done. 409 `hold-stands`')
  async complete(@Opened() given: Given) {
    return messageOf(await this.drivers.complete(given.transmission.id));
  }
}
