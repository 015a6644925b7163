import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import type { Actor } from '../access/actor';
import { draftDocument } from '../change-control/changes/change.entity';
import { ChangeStore } from '../change-control/changes/change-store';
import { titleOf } from '../dossier/document';
import { Findings } from '../findings/findings';
import { groupBy } from '../values/lists';
import { type Attended, isUnattendedError, Remedies } from './remedies';

const ERRORS_SHOWN = 10;

/** What waits for a planner besides reviews. */
@Injectable()
export class PlannerTasks {
  constructor(
    private readonly changes: ChangeStore,
    private readonly findings: Findings,
    private readonly remedies: Remedies,
  ) {}

  /** The first few errors with neither a change nor a waiver. Only as many are looked into as it takes to find them. */
  async errors(): Promise<{ errors: Attended[]; hasMore: boolean }> {
    const { listed, inFull } = await this.findings.survey({ severity: 'error', state: 'open' });
    const waiting = listed.filter(({ check }) => check !== 'review-overdue');
    const underWay = await this.remedies.underWay();
    const errors: Attended[] = [];
    while (waiting.length > 0 && errors.length <= ERRORS_SHOWN) {
      const some = await inFull(waiting.splice(0, 5 * ERRORS_SHOWN));
      errors.push(...(await this.remedies.of(some, underWay)).filter(isUnattendedError));
    }
    return { errors: errors.slice(0, ERRORS_SHOWN), hasMore: errors.length > ERRORS_SHOWN };
  }

  /** One line for each bundle that the planner has worked on or that Bebu drafted for them, those sent back first. */
  async drafts({ login }: Actor) {
    const waiting = await this.changes.find({ state: In(['rejected', 'draft']) });
    const own = waiting.filter(({ author, editors }) => author === login || editors.includes(login));
    return [...groupBy(own, ({ bundle }) => bundle).values()]
      .reverse()
      .sort(([a], [b]) => Number(b.state === 'rejected') - Number(a.state === 'rejected'))
      .map(([change, ...others]) => ({
        id: change.id,
        title: titleOf(draftDocument(change)),
        others: others.length,
        isRejected: change.state === 'rejected',
        isAnnouncement: change.state === 'draft' && 'announces' in change.content,
        text: change.state === 'rejected' ? change.rejection : change.reason,
      }));
  }
}
