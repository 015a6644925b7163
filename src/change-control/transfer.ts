import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../access/actor';
import { type Content, type Document, type Dossier, refOf } from '../dossier/document';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { type Day, isInForce, laterDay } from '../values/day';
import { ChangeStore } from './changes/change-store';
import type { Change } from './changes/change.entity';
import { sameSubstance } from './changes/dated-content';
import { Drafts } from './changes/drafts';
import { Editions } from './editions/editions';
import { Publisher } from './editions/publisher';
import { ReviewLog } from './editions/review-log';

export interface LoadResult {
  added: number;
  unchanged: number;
  /** For documents that were stored already and differ, whether drafted now or by an earlier load. */
  drafts: Change[];
  reviews: number;
}

const byFirstDay = (a: Document, b: Document): number =>
  (a.content.validFrom ?? '').localeCompare(b.content.validFrom ?? '');

/** An end that lies before the change can only take effect with it. */
const endingNoEarlierThan = (day: Day, content: Content): Content =>
  content.validTo !== undefined && content.validTo < day ? { ...content, validTo: day } : content;

/** Whole dossiers into and out of the store. */
@Injectable()
export class Transfer {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly publisher: Publisher,
    private readonly reviews: ReviewLog,
    private readonly changes: ChangeStore,
    private readonly drafts: Drafts,
  ) {}

  /** Takes new documents over as they are, faults included. All or nothing. */
  load({ documents, reviews = [] }: Dossier, by: Actor): Promise<LoadResult> {
    return this.db.transaction(async () => {
      const result: LoadResult = {
        added: 0,
        unchanged: 0,
        drafts: [],
        reviews: await this.reviews.record(reviews, by),
      };
      const published = await this.publisher.publish(by, async () => {
        const inOrder = documents.toSorted(byFirstDay);
        const stored = new Map((await this.editions.of(documents, this.clock.today())).map((one) => [refOf(one), one]));
        const begun = inOrder.filter(({ content }) => (content.validFrom ?? '') <= this.clock.today());
        const latestBegun = new Map(begun.map((document) => [refOf(document), document]));
        const past = new Set(begun.filter((document) => latestBegun.get(refOf(document)) !== document));
        for (const document of inOrder) {
          const current = stored.get(refOf(document));
          if (!current) continue;
          // The past cannot be changed, so only a document's present and future editions are compared.
          const isSame = past.has(document) || isDeepStrictEqual(current.content, document.content);
          const draft = isSame ? undefined : await this.draftIfDifferent(document, by);
          if (draft) result.drafts.push(draft);
          else result.unchanged++;
        }
        return inOrder.filter((document) => !stored.has(refOf(document))).map((document) => ({ document }));
      });
      return { ...result, added: published.length };
    });
  }

  inForceOn(day: Day): Promise<Dossier> {
    return this.db.snapshot(async () => ({
      documents: (await this.editions.all(day)).filter(({ content }) => isInForce(content, day)),
      reviews: await this.reviews.until(day),
    }));
  }

  private async draftIfDifferent(document: Document, by: Actor): Promise<Change | undefined> {
    const validFrom = laterDay(this.clock.today(), document.content.validFrom);
    const content = endingNoEarlierThan(validFrom, document.content);
    const says = (other: Content) => sameSubstance(endingNoEarlierThan(validFrom, other), content);
    const base = await this.editions.holding(document, validFrom);
    if (base && says(base.content)) return undefined;
    const waiting = (await this.changes.open(document)).find((change) => says(change.content));
    const reason = `Aus der Datei ${document.origin?.file.split(/[/\\]/).at(-1) ?? ''} geladen`;
    return waiting ?? this.drafts.draft({ subject: document.subject, content, validFrom, reason }, by);
  }
}
