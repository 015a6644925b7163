import { Get, Param, Query } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { AllowEveryRole, CurrentActor } from '../access/allow';
import { InMenu } from '../access/menu';
import { Editions } from '../change-control/editions/editions';
import { Inspector } from '../change-control/inspector';
import { DocumentFrame } from '../change-control/pages/document-frame';
import { contentView } from '../change-control/pages/reading/document-view';
import { Waivers } from '../change-control/waivers';
import { Network } from '../dossier/network';
import { bookPictures } from '../line-picture/line-picture';
import { findingMarks } from '../line-picture/marks';
import { Clock } from '../platform/clock';
import { Page } from '../platform/http/answers';
import { PageController } from '../platform/http/controllers';
import { DayQuery, FilterQuery, sliceOf } from '../platform/http/listing';
import { tidyCode } from '../values/codes';
import { isInForce } from '../values/day';
import { compareText, foldText } from '../values/text';
import { alsoInForce } from './also-in-force';

const BOOKS_PER_PAGE = 40;

@PageController('books')
@AllowEveryRole()
export class BookPagesController {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly inspector: Inspector,
    private readonly waivers: Waivers,
    private readonly frame: DocumentFrame,
  ) {}

  @Get()
  @InMenu({ label: 'Bücher', href: '/books', order: 30, covers: ['/search', '/imports/start-book'] })
  async shelf(@Query() { q = '', cursor }: FilterQuery, @CurrentActor() actor: Actor): Promise<Page> {
    const today = this.clock.today();
    const desks = await this.editions.of(
      actor.workplaces.map((key) => ({ subject: 'workplace', key })),
      today,
    );
    const own = new Set(new Network(desks, today).all('workplace').map(({ content }) => content.book));
    const books = (await this.editions.all(today, 'book'))
      .filter(({ key, content }) =>
        foldText([key, content.title, ...(content.places ?? [])].join(' ')).includes(foldText(q)),
      )
      .sort(
        (a, b) =>
          Number(own.has(b.key)) - Number(own.has(a.key)) ||
          compareText(a.content.title ?? a.key, b.content.title ?? b.key),
      );
    const { items, next } = sliceOf(books, { cursor, limit: BOOKS_PER_PAGE });
    const { findings } = await this.inspector.around(
      items.map(({ key }) => `book:${key}`),
      today,
    );
    const rows = items.map(({ key, edition, content }) => {
      const count = (severity: string) =>
        findings.filter((one) => one.severity === severity && one.books.includes(key)).length;
      return {
        ...content,
        edition,
        isInForce: isInForce(content, today),
        errors: count('error'),
        warnings: count('warning'),
      };
    });
    return new Page('books/shelf', { title: 'Betriebsstellenbücher', rows, next, q });
  }

  @Get(':code')
  async book(@Param('code') code: string, @Query() query: DayQuery): Promise<Page> {
    const key = tidyCode(code);
    const frame = await this.frame.of({ subject: 'book', key }, query.at);
    const { network, ...report } = await this.inspector.around([`book:${key}`], frame.at);
    const findings = report.findings.filter(({ books }) => books.includes(key));
    const waivers = await this.waivers.inForce(
      findings.map(({ id }) => id),
      frame.at,
    );
    const book = frame.document.content;
    return new Page('books/book', {
      ...frame,
      content: contentView(frame.document, network),
      pictures: bookPictures(network, book, {
        marks: (line) => findingMarks(network, findings, line, '#findings'),
        signalHref: (signal) => `#signals-${book.signals?.indexOf(signal) ?? 0}`,
        crossingHref: (crossing) => `#crossings-${book.crossings?.indexOf(crossing) ?? 0}`,
      }),
      findings: findings.map((finding) => ({ ...finding, waiver: waivers.get(finding.id) })),
      errorCount: findings.filter(({ severity }) => severity === 'error').length,
      warningCount: findings.filter(({ severity }) => severity === 'warning').length,
      notChecked: [
        ...new Set(report.notChecked.filter(({ books }) => books.includes(key)).map(({ reason }) => reason)),
      ],
      alsoInForce: alsoInForce(network, book),
      lacksWorkplace: network.naming('workplace', 'book', key).length === 0,
      hasPlant: network.isDefined({ subject: 'plant', key }),
    });
  }
}
