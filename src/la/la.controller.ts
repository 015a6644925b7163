import { Get, Param, Post, Query } from '@nestjs/common';
import { ApiCreatedResponse, ApiOperation, ApiProduces, ApiProperty } from '@nestjs/swagger';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { ChangeAnswer, changeAnswer } from '../change-control/changes/change-requests';
import { Clock } from '../platform/clock';
import type { Download } from '../platform/http/answers';
import { ApiController } from '../platform/http/controllers';
import { ApiListing, type Listing, sliceOf } from '../platform/http/listing';
import { type Day, isInForce } from '../values/day';
import { LaDrafts } from './la-drafts';
import { LaReader } from './la-reader';
import { laParts } from './la-table';
import { laVersions } from './la-versions';
import { LineListQuery, LineQuery } from './line-query';

class LaAnswer {
  @ApiProperty({ example: '5622/804' }) key!: string;
  @ApiProperty({ type: String, nullable: true, description: 'The day on which the entry first took effect.' })
  firstDay!: Day | null;
  @ApiProperty({ type: String, nullable: true, description: 'The first day out of force, by the latest editions.' })
  endsOn!: Day | null;
  @ApiProperty({ description: 'The entry in dossier form.' }) content!: object;
}

@ApiController('la')
export class LaController {
  constructor(
    private readonly clock: Clock,
    private readonly reader: LaReader,
    private readonly drafts: LaDrafts,
  ) {}

  @Get()
  @AllowEveryRole()
  @ApiOperation({ summary: 'The entries in force on a day, by line and direction in the order of travel' })
  @ApiListing(LaAnswer)
  async list(@Query() query: LineListQuery): Promise<Listing<Readonly<LaAnswer>>> {
    const { line, at = this.clock.today() } = query;
    const { editions, network } = await this.reader.of(await this.reader.lines(line, at), at);
    const inForce = laVersions(editions).filter((version) => isInForce(version, at));
    const entries = laParts(inForce, network).flatMap(({ rows }) =>
      rows.map(({ key, entry, version: { life } }) => ({
        key,
        firstDay: life.validFrom ?? null,
        endsOn: life.validTo ?? null,
        content: entry,
      })),
    );
    return sliceOf(entries, query);
  }

  @Get('pdf')
  @AllowEveryRole()
  @ApiOperation({ summary: 'The La of the week in which the day lies' })
  @ApiProduces('application/pdf')
  pdf(@Query() { line, at = this.clock.today() }: LineQuery): Promise<Download> {
    return this.reader.weeklyPdf(line, at);
  }

  @Post('drafts/:change/twin')
  @Allow('planner')
  @ApiOperation({ summary: 'Draft the same for the other direction, in the same bundle. 409 `twin-exists`, `no-twin`' })
  @ApiCreatedResponse({ type: ChangeAnswer })
  async twin(@Param('change') change: string, @CurrentActor() by: Actor): Promise<ChangeAnswer> {
    return changeAnswer(await this.drafts.draftTwin(change, by));
  }
}
