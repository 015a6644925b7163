import { Get, Param, Post, Query } from '@nestjs/common';
import { In } from 'typeorm';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { InMenu } from '../access/menu';
import { ChangeStore } from '../change-control/changes/change-store';
import { OPEN_STATES, STATE_NAMES } from '../change-control/changes/transitions';
import { linePicture } from '../line-picture/line-picture';
import { laMarks } from '../line-picture/marks';
import { Clock } from '../platform/clock';
import { type Download, type Page, Redirect, url } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import type { Day } from '../values/day';
import { LaDrafts } from './la-drafts';
import { LaReader } from './la-reader';
import { LA_COLUMNS, laParts } from './la-table';
import { laVersions } from './la-versions';
import { linesPage } from './line-pages';
import { LineQuery } from './line-query';

@PageController('la')
export class LaPagesController {
  constructor(
    private readonly clock: Clock,
    private readonly reader: LaReader,
    private readonly drafts: LaDrafts,
    private readonly changes: ChangeStore,
  ) {}

  @Get()
  @AllowEveryRole()
  @InMenu({
    label: 'La',
    href: '/la',
    order: 40,
    covers: ['/radio'],
    shownTo: ['planner', 'approver', 'dispatcher', 'auditor'],
  })
  list(@Query() query: unknown): Promise<Page> {
    const pages = {
      template: 'la',
      title: 'La',
      lines: (line: string | undefined, day: Day) => this.reader.lines(line, day),
      sections: (lines: string[], day: Day) => this.sections(lines, day),
    };
    return linesPage(pages, query, this.clock.today());
  }

  @Get('pdf')
  @AllowEveryRole()
  pdf(@Query() { line, at = this.clock.today() }: LineQuery): Promise<Download> {
    return this.reader.weeklyPdf(line, at);
  }

  /** The number is chosen at the click, since the list may have stood open for hours. */
  @Get('new')
  @Allow('planner')
  async create(@Query() { line }: LineQuery): Promise<Redirect> {
    if (line === undefined)
      return new Redirect('/documents/la/new', 'Bleibt die Lfd. Nr. leer, vergibt Bebu die nächste freie der Strecke.');
    return new Redirect(url`/documents/la/new?line=${line}&number=${await this.drafts.nextNumber(line)}&kind=speed`);
  }

  @Post('drafts/:change/twin')
  @Allow('planner')
  async twin(@Param('change') change: string, @CurrentActor() by: Actor): Promise<Redirect> {
    const twin = await this.drafts.draftTwin(change, by);
    const notice = 'Die Gegenrichtung ist entworfen. Bitte prüfen, ob Orte, km und Gründe auch für sie stimmen.';
    return new Redirect(url`/changes/${twin.id}`, notice);
  }

  /** What holds on the day, and what has been approved for later. */
  private async sections(lines: string[], day: Day): Promise<object[]> {
    const { editions, network } = await this.reader.of(lines, day);
    const versions = laVersions(editions).filter(({ validTo }) => validTo === undefined || day < validTo);
    const parts = laParts(versions, network, lines);
    const drafts = await this.changes.find({ subject: 'la', state: In(OPEN_STATES) });
    return lines.map((line) => ({
      line,
      columns: LA_COLUMNS,
      picture: linePicture(network, line, { marks: laMarks(network, line) }),
      parts: parts
        .filter((part) => part.line === line)
        .map(({ heading, rows }) => ({
          heading,
          rows: rows.map((row) => ({ ...row, isUpcoming: day < (row.version.validFrom ?? day) })),
        })),
      drafts: drafts
        .filter(({ key }) => key.startsWith(`${line}/`))
        .map(({ id, key, state }) => ({ id, number: key.slice(line.length + 1), state: STATE_NAMES[state] })),
    }));
  }
}
