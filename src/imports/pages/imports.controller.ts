import { Body, Get, Param, Post, Query, Req, Res } from '@nestjs/common';
import type { Request, Response } from 'express';
import type { Actor } from '../../access/actor';
import { Allow, CurrentActor } from '../../access/allow';
import { InMenu } from '../../access/menu';
import { Clock } from '../../platform/clock';
import { Download, Fragment, orShowAgain, Page, Redirect, url } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { textOf } from '../../platform/http/cookies';
import { Choice, readRequest } from '../../platform/http/request-fields';
import { notFound } from '../../platform/problem';
import { LaQuestions } from '../bulletins/la-questions';
import { Exports } from '../exports';
import { shownName } from '../file-name';
import { ImportLog } from '../import-log';
import { IMPORT_KINDS, type ImportKind, isImportKind, isRegisterKind, KIND_NAMES } from '../kinds/kinds';
import { Register } from '../register/register';
import { Uploads } from '../uploads';
import { receiveUpload } from './receive-upload';
import { answersIn, grouped, isAtWork, runView, STATE_BADGES } from './run-view';

class UploadForm {
  @Choice(IMPORT_KINDS) kind!: ImportKind;
}

@PageController('imports')
@Allow('planner', 'admin')
export class ImportsController {
  constructor(
    private readonly clock: Clock,
    private readonly uploads: Uploads,
    private readonly log: ImportLog,
    private readonly register: Register,
    private readonly exports: Exports,
    private readonly questions: LaQuestions,
  ) {}

  @Get()
  @InMenu({ label: 'Import', href: '/imports', order: 60, shownTo: ['admin'] })
  async overview(@Query() query: unknown): Promise<Page> {
    const [holdings, latest] = [await this.register.holdings(), await this.log.latestOfEachKind()];
    const kinds = IMPORT_KINDS.map((kind) => ({
      kind,
      label: KIND_NAMES[kind],
      isChosen: kind === textOf(query, 'kind'),
      entries: isRegisterKind(kind) ? grouped(holdings.find((held) => held.kind === kind)?.entries ?? 0) : undefined,
      latest: latest.find((run) => run.kind === kind),
    }));
    const runs = (await this.log.recent()).map((run) => ({
      ...run,
      label: KIND_NAMES[run.kind],
      badge: run.hasQuestions ? { tone: 'warning', text: 'Fragen offen' } : STATE_BADGES[run.state],
      counts: run.state === 'done' && { added: grouped(run.added ?? 0), changed: grouped(run.changed ?? 0) },
    }));
    return new Page('imports/overview', { title: 'Import', kinds, runs });
  }

  @Post()
  upload(@Req() request: Request, @Res({ passthrough: true }) response: Response, @CurrentActor() actor: Actor) {
    return orShowAgain(
      async () => {
        const { name, bytes } = await receiveUpload(request, response);
        const { kind } = readRequest(UploadForm, { kind: textOf(request.body, 'kind') });
        return new Redirect(url`/imports/runs/${await this.uploads.receive(kind, shownName(name), bytes, actor)}`);
      },
      () => this.overview({ kind: textOf(request.body, 'kind') }),
    );
  }

  @Get('export/:kind')
  @Allow('planner', 'approver', 'auditor', 'admin')
  async export(@Param('kind') kind: string): Promise<Download> {
    if (!isImportKind(kind)) throw notFound({ en: 'such table', de: 'Diese Tabelle' });
    return new Download(await this.exports.csv(kind), `${kind}-${this.clock.today()}.csv`);
  }

  @Get('runs/:id')
  async run(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<Page> {
    return new Page('imports/run', runView(await this.uploads.follow(id, actor)));
  }

  @Get('runs/:id/progress')
  async progress(@Param('id') id: string, @CurrentActor() actor: Actor): Promise<Fragment | Redirect> {
    const run = await this.uploads.follow(id, actor);
    return isAtWork(run) ? new Fragment('imports/progress', runView(run)) : new Redirect(url`/imports/runs/${id}`);
  }

  @Post('runs/:id/confirmation')
  confirm(@Param('id') id: string, @Body() form: unknown, @CurrentActor() actor: Actor) {
    const choices = { skipRejected: textOf(form, 'skipRejected') === 'on', prune: textOf(form, 'prune') === 'on' };
    return this.submit(id, form, () => this.uploads.confirm(id, choices, actor));
  }

  @Post('runs/:id/answers')
  answer(@Param('id') id: string, @Body() form: unknown, @CurrentActor() actor: Actor) {
    const work = async () => this.questions.answer(id, answersIn(form, await this.uploads.get(id)), actor);
    return this.submit(id, form, work, 'Die Antworten sind in die Entwürfe übernommen.');
  }

  @Post('runs/:id/discard')
  async discard(@Param('id') id: string): Promise<Redirect> {
    await this.uploads.discard(id);
    return new Redirect('/imports');
  }

  private submit(id: string, form: unknown, work: () => Promise<void>, notice?: string): Promise<Page | Redirect> {
    return orShowAgain(
      () => work().then(() => new Redirect(url`/imports/runs/${id}`, notice)),
      async ({ errors }) => new Page('imports/run', runView(await this.uploads.get(id), form, errors)),
    );
  }
}
