import { Body, Get, Param, Post, Query } from '@nestjs/common';
import type { Actor } from '../../../access/actor';
import { Allow, CurrentActor } from '../../../access/allow';
import { type DocumentId, shapeOf, type Subject } from '../../../dossier/document';
import { Clock } from '../../../platform/clock';
import { Fragment, orShowAgain, Page, Redirect } from '../../../platform/http/answers';
import { PageController } from '../../../platform/http/controllers';
import { textOf } from '../../../platform/http/cookies';
import { notFound } from '../../../platform/problem';
import { formatDay, laterDay } from '../../../values/day';
import { draftDocument } from '../../changes/change.entity';
import { ChangeStore } from '../../changes/change-store';
import { stateAfter } from '../../changes/transitions';
import { Editions } from '../../editions/editions';
import { subjectIn } from '../../subject-in';
import { SUBMITTED } from '../change-view';
import { Editor, type Inputs, type Target } from './editor';
import { EditorPage } from './editor-page';
import { reshape, type Typed, typedFrom } from './form-content';
import { TypedNames } from './typed-names';

/** `?show=signals-2`, as a document's page names its rows. */
const shownBy = (query: Typed): string =>
  textOf(query, 'show')
    ?.replace(/^(\w+)(?:-(\d+))?.*/, 'content.$1[$2]')
    .replace('[]', '') ?? '';

@PageController()
@Allow('planner')
export class EditorController {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly store: ChangeStore,
    private readonly editor: Editor,
    private readonly page: EditorPage,
    private readonly names: TypedNames,
  ) {}

  @Get('documents/:subject/new')
  create(@Param('subject') name: string, @Query() query: Typed): Promise<Page> {
    const subject = subjectIn(name);
    const fields = Object.entries(shapeOf(subject).fields).filter(([, { node }]) => node === 'leaf');
    const content = Object.fromEntries(fields.map(([field]) => [field, textOf(query, field)]));
    const inputs = { content, reason: textOf(query, 'reason'), validFrom: formatDay(this.clock.today()) };
    return this.page.form({ subject, together: textOf(query, 'together') }, inputs);
  }

  @Get('documents/:subject/:key/edit')
  async change(@Param('subject') name: string, @Param('key') key: string, @Query() query: Typed): Promise<Page> {
    const subject = subjectIn(name);
    const base = await this.editions.nearest({ subject, key }, this.clock.today());
    if (!base) throw notFound({ en: `${subject} ${key}`, de: `Das Dokument ${key}` });
    const validFrom = formatDay(laterDay(this.clock.today(), base.content.validFrom));
    const inputs = { content: base.content, reason: textOf(query, 'reason'), validFrom };
    return this.page.form({ subject, base, together: textOf(query, 'together') }, inputs, { shown: shownBy(query) });
  }

  @Get('changes/:id/edit')
  async resume(@Param('id') id: string, @Query() query: Typed): Promise<Page> {
    const change = await this.store.get(id);
    stateAfter(change.state, 'edit');
    const { reason, revision, subject } = change;
    const validFrom = formatDay(laterDay(change.validFrom, this.clock.today()));
    const target = { subject, change, base: await this.editions.numbered(change, change.baseEdition) };
    const inputs = { content: draftDocument(change).content, reason, revision, validFrom };
    return this.page.form(target, inputs, { shown: shownBy(query) });
  }

  @Post('editor')
  async save(@Body() form: Typed, @CurrentActor() by: Actor): Promise<Page | Redirect> {
    const { target, inputs } = await this.posted(form);
    const command = textOf(form, 'do');
    if (command)
      return this.page.form(target, inputs, { shown: reshape(shapeOf(target.subject), inputs.content, command) });
    const submit = textOf(form, 'then') === 'submit';
    const notice = submit ? SUBMITTED : 'Der Entwurf ist gespeichert.';
    return orShowAgain(
      async () => new Redirect(`/changes/${(await this.editor.save(target, inputs, by, { submit })).id}`, notice),
      async (refusal) => this.page.form((await this.posted(form)).target, inputs, { refusal }),
    );
  }

  @Post('editor/preview')
  async preview(@Body() form: Typed): Promise<Fragment> {
    const { target, inputs } = await this.posted(form);
    return new Fragment('editor/preview', await this.page.preview(target, inputs));
  }

  private async posted(form: Typed): Promise<{ target: Target; inputs: Inputs }> {
    const [changeId, baseEdition, together, reason, validFrom, revision] = [
      'change',
      'baseEdition',
      'together',
      'reason',
      'validFrom',
      'revision',
    ].map((name) => textOf(form, name));
    const change = changeId ? await this.store.get(changeId) : undefined;
    const subject: Subject = change?.subject ?? subjectIn(textOf(form, 'subject'));
    const id: DocumentId = change ?? { subject, key: textOf(form, 'key') ?? '' };
    const number = change?.baseEdition ?? (/^\d{1,9}$/.test(baseEdition ?? '') ? Number(baseEdition) : 0);
    const content = (typedFrom(shapeOf(subject), form, 'content') ?? {}) as Typed;
    const unclear = await this.names.resolve(shapeOf(subject), content);
    return {
      target: { subject, change, base: await this.editions.numbered(id, number), together },
      inputs: {
        content,
        unclear,
        reason,
        validFrom,
        revision,
        withCompanion: textOf(form, 'withCompanion') === 'true',
      },
    };
  }
}
