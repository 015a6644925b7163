import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import type { Change } from '../change-control/changes/change.entity';
import { type Assistant, Assistants } from '../change-control/pages/editor/assistants';
import type { Typed } from '../change-control/pages/editor/form-content';
import { Document, documentOf } from '../dossier/document';
import { textOf } from '../platform/http/cookies';
import { parseLineNumber } from '../values/codes';
import { attempt } from '../values/phrase';
import { LaDrafts } from './la-drafts';
import { mirrored } from './la-twin';

/** Lets the editor number a new entry, and draft both directions at once. */
@Injectable()
export class LaAssistant implements Assistant {
  readonly offer = 'Gilt ebenso für die Gegenrichtung';

  constructor(
    private readonly drafts: LaDrafts,
    assistants: Assistants,
  ) {
    assistants.add('la', this);
  }

  draftCompanion({ id }: Change, by: Actor): Promise<Change> {
    return this.drafts.draftTwin(id, by);
  }

  companionOf({ content }: Document<'la'>): Document {
    return documentOf('la', mirrored(content, content.number + 1));
  }

  async complete(content: Typed): Promise<Typed> {
    const line = attempt(parseLineNumber, textOf(content, 'line') ?? '');
    if (line === undefined || content.number !== undefined) return content;
    return { ...content, number: await this.drafts.nextNumber(line) };
  }
}
