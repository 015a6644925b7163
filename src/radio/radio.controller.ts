import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiProperty } from '@nestjs/swagger';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { ChangeAnswer, changeAnswer } from '../change-control/changes/change-requests';
import { LineListQuery } from '../la/line-query';
import { Clock } from '../platform/clock';
import { ApiController } from '../platform/http/controllers';
import { ApiListing, type Listing, sliceOf } from '../platform/http/listing';
import { RadioRegister } from './radio-register';
import { ClosureAnswer, ClosureQuery, ClosureRequest, GapAnswer } from './radio-requests';
import { gapsOf } from './register-view';

class BundleAnswer {
  @ApiProperty({ type: [ChangeAnswer] }) changes!: ChangeAnswer[];
}

@ApiController('radio-gaps')
export class RadioController {
  constructor(
    private readonly clock: Clock,
    private readonly register: RadioRegister,
  ) {}

  @Get()
  @AllowEveryRole()
  @ApiOperation({ summary: "The register's gaps, each with the books and La entries that list it" })
  @ApiListing(GapAnswer)
  async list(@Query() query: LineListQuery): Promise<Listing<Readonly<GapAnswer>>> {
    const { line, at = this.clock.today() } = query;
    const lines = await this.register.lines(line, at);
    const network = await this.register.networkOf(lines, at);
    return sliceOf(
      lines.flatMap((one) => gapsOf(network, one)),
      query,
    );
  }

  @Get(':line/closure')
  @Allow('planner', 'approver', 'auditor')
  @ApiOperation({ summary: 'What closing a gap would change' })
  @ApiOkResponse({ type: ClosureAnswer })
  preview(@Param('line') line: string, @Query() query: ClosureQuery): Promise<Readonly<ClosureAnswer>> {
    return this.register.preview(line, query);
  }

  @Post(':line/closure')
  @Allow('planner')
  @ApiOperation({ summary: 'Draft those changes as one bundle. 409 `already-drafted`, `nothing-to-change`' })
  @ApiCreatedResponse({ type: BundleAnswer })
  async close(@Param('line') line: string, @Body() request: ClosureRequest, @CurrentActor() by: Actor) {
    return { changes: (await this.register.draftClosure(line, request, by)).map(changeAnswer) };
  }
}
