import { Injectable } from '@nestjs/common';
import { And, LessThanOrEqual, MoreThan } from 'typeorm';
import { ChangeStore } from '../../change-control/changes/change-store';
import { type Change, draftDocument } from '../../change-control/changes/change.entity';
import { Editions } from '../../change-control/editions/editions';
import type { Published } from '../../change-control/editions/publisher';
import { Inspector } from '../../change-control/inspector';
import type { Finding } from '../../checks/finding';
import { type Document, type DocumentId, documentOf, refOf } from '../../dossier/document';
import { addDays, type Day } from '../../values/day';
import { groupBy } from '../../values/lists';
import type { CauseOf } from './spells';

/** These begin and end by the calendar or by somebody's word, whatever is approved near them. */
const OF_THEIR_OWN_ACCORD = ['review-overdue', 'unacknowledged'];

const isParty = (finding: Finding, document: DocumentId): boolean =>
  [finding.document, ...finding.evidence].some((party) => refOf(party) === refOf(document));

/** Of several changes approved together, the one to name: a party to the finding, and else any. */
export function causesAmong(published: readonly Published[], today: Day): CauseOf {
  const begun = published.filter(
    ({ document, changeId }) => changeId && (document.content.validFrom ?? today) <= today,
  );
  return (finding) => {
    if (OF_THEIR_OWN_ACCORD.includes(finding.check)) return undefined;
    const change = (begun.find(({ document }) => isParty(finding, document)) ?? begun[0])?.changeId;
    return change === undefined ? undefined : { change, day: today };
  };
}

/** Tells which of the changes that were approved ahead of their first day began or ended a finding. */
@Injectable()
export class Causes {
  constructor(
    private readonly changes: ChangeStore,
    private readonly editions: Editions,
    private readonly inspector: Inspector,
  ) {}

  /** A bundle caused whatever would be otherwise today without it. */
  async since(lastDay: Day, today: Day): Promise<CauseOf> {
    const begun = await this.changes.find({
      state: 'approved',
      validFrom: And(MoreThan(lastDay), LessThanOrEqual(today)),
    });
    const bundles = groupBy(begun, ({ bundle }) => bundle);
    const causes = new Map<string, ReturnType<CauseOf>>();
    for (const bundle of bundles.values()) {
      const undone: Document[] = [];
      for (const change of bundle) undone.push(await this.undoing(change, today));
      const { added, removed } = await this.inspector.effectOf(undone, today);
      for (const finding of [...added, ...removed]) {
        const change = bundle.find((member) => isParty(finding, member)) ?? bundle[0];
        if (!causes.has(finding.id)) causes.set(finding.id, { change: change.id, day: change.validFrom });
      }
    }
    return ({ id }) => causes.get(id);
  }

  /** The edition before the change as if it began today; for a new document, its end. */
  private async undoing(change: Change, today: Day): Promise<Document> {
    const before = await this.editions.holding(change, addDays(change.validFrom, -1));
    const content = before?.content ?? { ...draftDocument(change).content, validTo: today };
    return documentOf(change.subject, { ...content, validFrom: today });
  }
}
