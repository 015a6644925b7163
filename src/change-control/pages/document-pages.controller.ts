import { Get, Param, Query } from '@nestjs/common';
import { In } from 'typeorm';
import { AllowEveryRole } from '../../access/allow';
import { InMenu } from '../../access/menu';
import { Users } from '../../access/users';
import { firstDayOf, KINDS, refOf, shapeOf, SUBJECTS, titleOf } from '../../dossier/document';
import { Clock } from '../../platform/clock';
import { Page, Redirect } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { DayQuery, FilterQuery, sliceOf } from '../../platform/http/listing';
import { Field } from '../../platform/http/request-fields';
import { isInForce } from '../../values/day';
import { compareText, foldText } from '../../values/text';
import { parseCount } from '../changes/change-requests';
import { ChangeStore } from '../changes/change-store';
import { asDocument } from '../editions/edition.entity';
import { Editions } from '../editions/editions';
import { Inspector } from '../inspector';
import { subjectIn } from '../subject-in';
import { DocumentFrame } from './document-frame';
import { differences } from './reading/differences';
import { contentView, documentHref } from './reading/document-view';

class HistoryQuery {
  @Field(parseCount, { optional: true }) from?: number;
  @Field(parseCount, { optional: true }) to?: number;
}

@PageController('documents')
@AllowEveryRole()
export class DocumentPagesController {
  constructor(
    private readonly clock: Clock,
    private readonly users: Users,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly inspector: Inspector,
    private readonly frame: DocumentFrame,
  ) {}

  @Get()
  @InMenu({
    label: 'Dokumente',
    href: '/documents',
    order: 55,
    covers: ['/imports'],
    shownTo: ['planner', 'approver', 'auditor'],
  })
  first(): Redirect {
    return new Redirect('/documents/line');
  }

  @Get(':subject')
  async list(@Param('subject') name: string, @Query() query: FilterQuery): Promise<Page> {
    const [subject, today] = [subjectIn(name), this.clock.today()];
    const rows = (await this.editions.all(today, subject))
      .map((document) => ({
        name: titleOf(document),
        about: subject === 'book' ? '' : (textOf(document.content, 'title') ?? textOf(document.content, 'note')),
        href: documentHref(document),
        edition: document.edition,
        since: firstDayOf(document),
        until: document.content.validTo,
        isInForce: isInForce(document.content, today),
      }))
      .filter((row) => foldText(`${row.name} ${row.about ?? ''}`).includes(foldText(query.q ?? '')))
      .sort((a, b) => Number(b.isInForce) - Number(a.isInForce) || compareText(a.name, b.name));
    return new Page('documents/list', {
      title: KINDS[subject].plural,
      kinds: SUBJECTS.map((kind) => ({ subject: kind, label: KINDS[kind].plural, isCurrent: kind === subject })),
      ...{ subject, label: shapeOf(subject).label, q: query.q },
      ...sliceOf(rows, query),
    });
  }

  @Get(':subject/:key')
  async show(
    @Param('subject') name: string,
    @Param('key') key: string,
    @Query() query: DayQuery,
  ): Promise<Page | Redirect> {
    const id = { subject: subjectIn(name), key };
    if (id.subject === 'book') return new Redirect(documentHref(id) + (query.at ? `?at=${query.at}` : ''));
    const frame = await this.frame.of(id, query.at);
    const { network, findings } = await this.inspector.around([refOf(id)], frame.at);
    return new Page('documents/document', {
      ...frame,
      content: contentView(frame.document, network),
      findings: findings.filter(({ document, evidence }) =>
        [document, ...evidence].some((side) => refOf(side) === refOf(id)),
      ),
    });
  }

  @Get(':subject/:key/history')
  async history(
    @Param('subject') name: string,
    @Param('key') key: string,
    @Query() query: HistoryQuery,
  ): Promise<Page> {
    const id = { subject: subjectIn(name), key };
    const frame = await this.frame.of(id);
    const editions = await this.editions.history(id);
    const changes = await this.changes.find({ id: In(editions.flatMap(({ changeId }) => changeId ?? [])) });
    const nameOf = await this.users.names([
      ...editions.map(({ publishedBy }) => publishedBy),
      ...changes.map(({ author }) => author),
    ]);
    const to = editions.find(({ number }) => number === query.to) ?? editions.at(-1);
    const from = editions.find(({ number }) => number === query.from) ?? (to && editions[editions.indexOf(to) - 1]);
    const network = await this.editions.networkAround([refOf(id)], frame.at);
    return new Page('documents/history', {
      ...frame,
      editions: editions.toReversed().map(({ number, validFrom, changeId, publishedAt, publishedBy }) => {
        const change = changes.find((one) => one.id === changeId);
        return {
          number,
          validFrom,
          publishedAt,
          change,
          author: nameOf(change?.author),
          approver: nameOf(publishedBy),
        };
      }),
      options: editions.map(({ number }) => ({ value: String(number), label: `Ausgabe ${number}` })),
      from: from?.number,
      to: to?.number,
      differences: from && to && differences(id.subject, asDocument(from).content, asDocument(to).content, network),
    });
  }
}
