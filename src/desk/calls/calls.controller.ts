import { Body, Get, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation } from '@nestjs/swagger';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { ApiController } from '../../platform/http/controllers';
import { ApiListing } from '../../platform/http/listing';
import { DeskQuery } from '../desk-query';
import { Calls } from './calls';
import { Call, NewCall } from './requests';

@ApiController('calls')
@Allow('dispatcher')
export class CallsController {
  constructor(private readonly calls: Calls) {}

  @Get()
  @Allow('dispatcher', 'auditor')
  @ApiOperation({ summary: "A workplace's Fernsprechbuch, newest first" })
  @ApiListing(Call)
  list(@Query() query: DeskQuery) {
    return this.calls.list(query.workplace, query);
  }

  @Post()
  @ApiOperation({ summary: 'Enter a call, or correct an entry by a new one' })
  @ApiCreatedResponse({ type: Call })
  add(@Body() call: NewCall, @CurrentActor() by: Actor) {
    return this.calls.add(call, by);
  }
}
