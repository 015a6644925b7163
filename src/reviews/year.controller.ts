import { Get, Query } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { Allow, CurrentActor } from '../access/allow';
import { InMenu } from '../access/menu';
import { Clock } from '../platform/clock';
import { Fragment, Page, url } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { ListQuery, sliceOf } from '../platform/http/listing';
import { Field } from '../platform/http/request-fields';
import { foldText, parseInteger, parseText } from '../values/text';
import { PlannerTasks } from './planner-tasks';
import { ReviewCalendar } from './review-calendar';
import { attendedView } from './review-views';
import { byUrgency, MONTHS, yearRow, yearTotals } from './year';

const ROWS_A_PAGE = 20;

class YearQuery extends ListQuery {
  @Field((input) => parseInteger(input, 1900, 2200), { optional: true }) year?: number;
  @Field((input) => parseText(input, 80), { optional: true }) q?: string;
}

/** The planner's first page. */
@PageController('year')
@Allow('planner', 'approver', 'auditor')
export class YearController {
  constructor(
    private readonly clock: Clock,
    private readonly calendar: ReviewCalendar,
    private readonly tasks: PlannerTasks,
  ) {}

  @Get()
  @InMenu({
    label: 'Aufgaben',
    href: '/year',
    covers: ['/reviews'],
    order: 10,
    homeOf: 'planner',
    shownTo: ['planner'],
  })
  async year(@Query() query: YearQuery, @CurrentActor() actor: Actor): Promise<Page> {
    const today = this.clock.today();
    const { year = Number(today.slice(0, 4)), q = '', cursor = 0 } = query;
    const matches = (text: string) => foldText(text).includes(foldText(q));
    const all = (await this.calendar.schedules()).filter(({ title, key }) => matches(title) || matches(key));
    const { items, next } = sliceOf(byUrgency(all), Object.assign(query, { limit: ROWS_A_PAGE }));
    const hrefOf = (shownYear: number, from: number | string) => url`/year?year=${shownYear}&q=${q}&cursor=${from}`;
    const isCurrent = (month: number) => today.startsWith(`${year}-${String(month).padStart(2, '0')}`);
    return new Page('year', {
      title: `Prüfungen ${year}`,
      year,
      q,
      totals: yearTotals(all, year),
      months: MONTHS.map((name, index) => ({ name, isCurrent: isCurrent(index + 1) })),
      rows: items.map((schedule) => yearRow(schedule, year, today)),
      otherYears: [year - 1, year + 1].map((other) => ({ year: other, href: hrefOf(other, cursor) })),
      nextHref: next && hrefOf(year, next),
      drafts: await this.tasks.drafts(actor),
    });
  }

  /** Loaded after the page, since it runs the checks on the drafts under way. */
  @Get('tasks')
  async errors(): Promise<Fragment> {
    const { errors, hasMore } = await this.tasks.errors();
    return new Fragment('year-tasks', { errors: errors.map(attendedView), hasMore });
  }
}
