import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import type { Change } from '../change-control/changes/change.entity';
import { ChangeStore } from '../change-control/changes/change-store';
import { Drafts } from '../change-control/changes/drafts';
import { networkAfter } from '../change-control/changes/network-after';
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

  async draftCompanion(book: Change, by: Actor): Promise<Change> {
    const { id, key, content, reason, validFrom } = book;
    const workplace = { subject: 'workplace' as const, key };
    if ((await this.editions.nearest(workplace, validFrom)) ?? (await this.changes.open(workplace))[0]) {
      throw conflict('workplace-exists', {
        en: `There is a workplace or a draft of one with the code ${key} already.`,
        de: `Den Arbeitsplatz ${key} gibt es schon. Bitte das Buch ohne neuen Arbeitsplatz anlegen.`,
      });
    }
    const { places } = content as Book;
    const place = places?.find((code) => code === key) ?? places?.[0];
    const network = await networkAfter(this.editions, await this.changes.bundleOf(book), validFrom);
    const name = place && `Fdl ${network.placeName(place)}`;
    const proposal = { content: { code: key, name, book: key, place, controls: places }, reason, validFrom };
    return this.drafts.draft({ subject: 'workplace', ...proposal }, by, { joining: id });
  }
}
