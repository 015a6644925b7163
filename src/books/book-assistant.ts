import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { ChangeStore } from '../change-control/changes/change-store';
import type { Change } from '../change-control/changes/change.entity';
import { Drafts } from '../change-control/changes/drafts';
import { Editions } from '../change-control/editions/editions';
import { type Assistant, Assistants } from '../change-control/pages/editor/assistants';
import type { Book } from '../dossier/document';
import { conflict } from '../platform/problem';

/** Gives a new book the workplace from which orders are issued against it. */
@Injectable()
export class BookAssistant implements Assistant {
  readonly offer = 'Dazu einen Arbeitsplatz mit demselben Kürzel anlegen';

  constructor(
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
    assistants: Assistants,
  ) {
    assistants.add('book', this);
  }

  async draftCompanion({ id, key, content, reason, validFrom }: Change, by: Actor): Promise<Change> {
    const workplace = { subject: 'workplace' as const, key };
    if ((await this.editions.nearest(workplace, validFrom)) ?? (await this.changes.open(workplace))[0]) {
      throw conflict('workplace-exists', {
        en: `There is a workplace or a draft of one with the code ${key} already.`,
        de: `Den Arbeitsplatz ${key} gibt es schon. Bitte das Buch ohne neuen Arbeitsplatz anlegen.`,
      });
    }
    const { places } = content as Book;
    const place = places?.find((code) => code === key) ?? places?.[0];
    const proposal = { content: { code: key, book: key, place, controls: places }, reason, validFrom };
    return this.drafts.draft({ subject: 'workplace', ...proposal }, by, { joining: id });
  }
}
