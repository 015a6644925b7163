import { Injectable } from '@nestjs/common';
import { type Document, type DocumentId, shapeOf, titleOf } from '../../dossier/document';
import { Clock } from '../../platform/clock';
import { notFound } from '../../platform/problem';
import { type Day, isInForce } from '../../values/day';
import { ChangeStore } from '../changes/change-store';
import { STATE_NAMES } from '../changes/transitions';
import { Editions } from '../editions/editions';
import { documentHref } from './reading/document-view';

/** What the partial `documents/head` says above every page of one document. */
@Injectable()
export class DocumentFrame {
  constructor(
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly changes: ChangeStore,
  ) {}

  async of<S extends DocumentId['subject']>(id: DocumentId<S>, at: Day = this.clock.today()) {
    const document = await this.editions.nearest(id, at);
    if (!document) throw notFound({ en: `${id.subject} ${id.key}`, de: `${shapeOf(id.subject).label} ${id.key}` });
    const { validFrom, validTo } = (document as Document).content;
    const coming = (await this.editions.history(id)).filter((edition) => (edition.validFrom ?? at) > at);
    const open = await this.changes.open(id);
    return {
      document,
      at,
      title: titleOf(document as Document),
      head: {
        ...{ subject: id.subject, key: id.key, edition: document.edition, validFrom, validTo },
        href: documentHref(id),
        isToday: at === this.clock.today(),
        isInForce: isInForce({ validFrom, validTo }, at),
        hasBegun: (validFrom ?? at) <= at,
        next: coming.find(({ number }) => number !== document.edition)?.validFrom,
        changes: open.map(({ id, number, state, reason, validFrom, carriesOver }) => ({
          ...{ id, number, reason, validFrom, carriesOver },
          stateName: STATE_NAMES[state],
        })),
      },
    };
  }
}
