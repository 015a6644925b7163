import { Body, Get, Param, Post, Query } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../access/allow';
import { InMenu } from '../access/menu';
import type { Change } from '../change-control/changes/change.entity';
import { parseCount, WaiverTermsRequest } from '../change-control/changes/change-requests';
import { Suggestions } from '../change-control/suggestions';
import { bookPictures, IN_A_COLUMN } from '../line-picture/line-picture';
import { findingMarks } from '../line-picture/marks';
import { Clock } from '../platform/clock';
import { orShowAgain, Page, Redirect } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { textOf } from '../platform/http/cookies';
import { Field, readRequest } from '../platform/http/request-fields';
import { invalid, Problem } from '../platform/problem';
import { AuditReports } from './audit-reports';
import { BookAndDay, FindingFilter } from './finding-requests';
import { Findings } from './findings';
import { FindingsPage } from './findings-page';
import { Mends } from './mends';
import { titleOfCheck } from './overview';

class PageQuery extends FindingFilter {
  /** Where the list of findings begins. */
  @Field(parseCount, { optional: true }) cursor?: number;
  /** Where the table of books begins. */
  @Field(parseCount, { optional: true }) books?: number;
}

/** On this page a book that does not exist is a typing error at its field. */
function atBookField(error: unknown): never {
  throw error instanceof Problem && error.status === 404 ? invalid(['book'], error.phrase) : error;
}

/** The place of a draft's last rule without a text, or -1. */
const blankRuleIn = ({ state, content }: Change): number =>
  state === 'draft' && 'rules' in content ? (content.rules ?? []).findLastIndex(({ text }) => text === undefined) : -1;

@PageController('findings')
@AllowEveryRole()
export class FindingsPagesController {
  constructor(
    private readonly clock: Clock,
    private readonly findings: Findings,
    private readonly page: FindingsPage,
    private readonly mends: Mends,
    private readonly reports: AuditReports,
    private readonly suggestions: Suggestions,
  ) {}

  @Get()
  @InMenu({
    label: 'Befunde',
    href: '/findings',
    order: 25,
    homeOf: 'auditor',
    shownTo: ['planner', 'approver', 'auditor'],
  })
  async list(@Query() typed: object) {
    const book = await this.suggestions.codeFor('book', textOf(typed, 'book'));
    return orShowAgain(
      () => this.page.show(readRequest(PageQuery, { ...typed, book })).catch(atBookField),
      () => this.page.form(typed),
    );
  }

  @Get('report.pdf')
  pdf(@Query() filter: FindingFilter, @CurrentActor() by: Actor) {
    return this.reports.pdf(filter, by);
  }

  @Get('report.csv')
  csv(@Query() filter: FindingFilter) {
    return this.reports.csv(filter);
  }

  @Get(':id')
  async one(@Param('id') id: string, @Query() query: BookAndDay): Promise<Page> {
    const { finding, network } = await this.findings.one(id, query);
    const books = finding.books.flatMap((code) => network.content('book', code) ?? []);
    const marks = (line: string) => findingMarks(network, [finding], line);
    const pictures =
      finding.state === 'ended'
        ? []
        : books.flatMap((book) => bookPictures(network, book, { marks, width: IN_A_COLUMN }));
    return new Page('findings/one', {
      title: titleOfCheck(finding.check),
      finding,
      books,
      pictures: pictures.filter(({ line }) => marks(line).length > 0),
      at: query.at,
      shownDay: network.day,
      canAct: network.day === this.clock.today() && finding.state !== 'ended',
    });
  }

  @Post(':id/mend')
  @Allow('planner')
  mend(@Param('id') id: string, @Body() form: unknown, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        const change = await this.mends.draft(id, by);
        const blank = blankRuleIn(change);
        if (id.startsWith('rule-required') && blank >= 0) {
          const notice = `Die Regel steht in Änderung ${change.number}. Jetzt fehlt noch ihr Text.`;
          return new Redirect(`/changes/${change.id}/edit?show=rules-${blank}`, notice);
        }
        // A review goes on where it was.
        const walk = /^\/reviews\/\w+\/[\w%]+$/.exec(textOf(form, 'walk') ?? '')?.[0];
        return new Redirect(
          walk ? `${walk}#${id}` : `/changes/${change.id}`,
          `Die Abhilfe steht in Änderung ${change.number}.`,
        );
      },
      () => this.one(id, new BookAndDay()),
    );
  }

  @Post(':id/waiver')
  @Allow('approver')
  waive(@Param('id') id: string, @Body() typed: object, @CurrentActor() by: Actor) {
    return orShowAgain(
      async () => {
        await this.findings.waive(id, readRequest(WaiverTermsRequest, typed), by);
        return new Redirect(`/findings/${id}`, 'Der Befund ist geduldet. Nach der Frist ist er wieder offen.');
      },
      async () => {
        const { template, values } = await this.one(id, new BookAndDay());
        return new Page(template, { ...values, typed });
      },
    );
  }
}
