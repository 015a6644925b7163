import { Body, Get, Param, Post, Query } from '@nestjs/common';
import { In, Like } from 'typeorm';
import type { Actor } from '../../access/actor';
import { Allow, AllowEveryRole, CurrentActor } from '../../access/allow';
import { ChangeStore } from '../../change-control/changes/change-store';
import { OPEN_STATES } from '../../change-control/changes/transitions';
import { ChangeView } from '../../change-control/pages/change-view';
import { DocumentFrame } from '../../change-control/pages/document-frame';
import { documentHref } from '../../change-control/pages/reading/document-view';
import { firstDayOf } from '../../dossier/document';
import { parseBlocks } from '../../dossier/prose';
import { Page, Redirect, url } from '../../platform/http/answers';
import { PageController } from '../../platform/http/controllers';
import { DayQuery } from '../../platform/http/listing';
import { readRequest } from '../../platform/http/request-fields';
import { ReadingConfirmation } from '../book-requests';
import { InstructionBook } from './instruction-book';
import { InstructionNumbers } from './instruction-numbers';

@PageController('books/:code/instructions')
export class InstructionPagesController {
  constructor(
    private readonly frame: DocumentFrame,
    private readonly book: InstructionBook,
    private readonly numbers: InstructionNumbers,
    private readonly changes: ChangeStore,
    private readonly changeView: ChangeView,
  ) {}

  @Get()
  @AllowEveryRole()
  async list(@Param('code') code: string, @Query() query: DayQuery, @CurrentActor() actor: Actor): Promise<Page> {
    const frame = await this.frame.of({ subject: 'book', key: code }, query.at);
    const instructions = (await this.book.of(code, frame.at)).map(({ document, isInForce, readers }) => ({
      ...document.content,
      ...{ isInForce, readers, edition: document.edition, href: documentHref(document) },
      since: firstDayOf(document),
      text: parseBlocks(document.content.text),
      own: readers.find(({ login }) => login === actor.login),
    }));
    const drafts = await this.changes.find({ subject: 'instruction', key: Like(`${code}/%`), state: In(OPEN_STATES) });
    return new Page('books/instructions', {
      ...frame,
      inForce: instructions.filter(({ isInForce }) => isInForce),
      others: instructions.filter(({ isInForce }) => !isInForce),
      drafts: await this.changeView.rows(drafts),
      nextNumber: await this.numbers.nextInBook(code, frame.at),
    });
  }

  @Post('confirmations')
  @Allow('dispatcher')
  async confirm(@Param('code') code: string, @Body() form: unknown, @CurrentActor() by: Actor): Promise<Redirect> {
    const { number, edition } = readRequest(ReadingConfirmation, form);
    await this.book.confirm(code, number, by, edition);
    return new Redirect(url`/books/${code}/instructions`, `Auftrag ${number} ist zur Kenntnis genommen.`);
  }
}
