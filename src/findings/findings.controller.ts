import { Body, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOkResponse, ApiOperation, ApiProduces } from '@nestjs/swagger';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { ChangeAnswer, changeAnswer, WaiverTermsRequest } from '../change-control/changes/change-requests';
import { ApiController } from '../platform/http/controllers';
import { ApiListing, ListQuery, sliceOf } from '../platform/http/listing';
import { AuditReports } from './audit-reports';
import * as api from './finding-requests';
import { Findings } from './findings';
import { Mends } from './mends';

@ApiController('findings')
@AllowEveryRole()
export class FindingsController {
  constructor(
    private readonly findings: Findings,
    private readonly mends: Mends,
    private readonly reports: AuditReports,
  ) {}

  @Get()
  @ApiOperation({ summary: 'The findings of a day: open errors first, waived findings last' })
  @ApiListing(api.FindingAnswer)
  async list(@Query() query: api.FindingFilter, @Query() paging: ListQuery) {
    const { listed, inFull } = await this.findings.survey(query);
    const { items, next } = sliceOf(listed, paging);
    return { items: await inFull(items), next };
  }

  @Get('not-checked')
  @ApiOperation({ summary: 'What could not be checked, and the data that would allow it' })
  @ApiListing(api.NotCheckedAnswer)
  async notChecked(@Query() query: api.FindingFilter, @Query() paging: ListQuery) {
    return sliceOf(await (await this.findings.survey(query)).notChecked(), paging);
  }

  @Get('report.pdf')
  @ApiOperation({ summary: 'The audit report' })
  @ApiProduces('application/pdf')
  pdf(@Query() filter: api.FindingFilter, @CurrentActor() by: Actor) {
    return this.reports.pdf(filter, by);
  }

  @Get('report.csv')
  @ApiOperation({ summary: 'The audit report as a table for German Excel' })
  @ApiProduces('text/csv')
  csv(@Query() filter: api.FindingFilter) {
    return this.reports.csv(filter);
  }

  @Get(':id')
  @ApiOperation({ summary: 'One finding with its history, even if it has ended' })
  @ApiOkResponse({ type: api.FindingWithHistory })
  async get(@Param('id') id: string, @Query() query: api.BookAndDay) {
    return (await this.findings.one(id, query)).finding;
  }

  @Post(':id/mend')
  @Allow('planner')
  @ApiOperation({ summary: 'Draft the change that ends it. 409 `no-mend`, `finding-ended`' })
  @ApiCreatedResponse({ type: ChangeAnswer })
  async mend(@Param('id') id: string, @CurrentActor() by: Actor) {
    return changeAnswer(await this.mends.draft(id, by));
  }

  @Post(':id/waiver')
  @Allow('approver')
  @HttpCode(200)
  @ApiOperation({ summary: 'Let a finding stand until a day. 409 `finding-ended`' })
  @ApiOkResponse({ type: api.FindingWithHistory })
  async waive(@Param('id') id: string, @Body() terms: WaiverTermsRequest, @CurrentActor() by: Actor) {
    await this.findings.waive(id, terms, by);
    return (await this.findings.one(id)).finding;
  }
}
