import { Injectable } from '@nestjs/common';
import type { Role } from '../access/actor';
import { ChangeStore } from '../change-control/changes/change-store';
import { ChangeView } from '../change-control/pages/change-view';
import { Settings } from '../platform/settings';
import { ReviewCalendar } from '../reviews/review-calendar';
import { walkHref } from '../reviews/review-views';
import type { Day } from '../values/day';

/** Something that has to be done by a day. */
export interface Duty {
  /** Stays the same, so that a calendar updates its entry. */
  id: string;
  kind: 'review' | 'approval';
  title: string;
  due: Day;
  /** False for a review whose period has not begun. */
  isOpen: boolean;
  isOverdue: boolean;
  url: string;
}

const CONCERNS: Record<Duty['kind'], Role> = { review: 'planner', approval: 'approver' };

export const concerns = (roles: readonly Role[], { kind }: Duty): boolean => roles.includes(CONCERNS[kind]);

/** What mail and calendar remind of. */
@Injectable()
export class Agenda {
  constructor(
    private readonly settings: Settings,
    private readonly calendar: ReviewCalendar,
    private readonly changes: ChangeStore,
    private readonly changeView: ChangeView,
  ) {}

  /** The most urgent first. One review settles all that a document has missed, so only the oldest is listed. */
  async duties(today: Day): Promise<Duty[]> {
    const { publicUrl } = this.settings;
    const reviews = (await this.calendar.schedules()).flatMap((schedule) => {
      const { subject, key, title, reviews: all } = schedule;
      const next = all.find(({ state }) => state !== 'done');
      if (!next) return [];
      const duty = { id: `review ${subject} ${key} ${next.due}`, title: `Prüfung: ${title}`, due: next.due };
      return [
        { ...duty, kind: 'review' as const, isOpen: next.state !== 'upcoming', url: publicUrl + walkHref(schedule) },
      ];
    });
    const approvals = (await this.changeView.rows(await this.changes.find({ state: 'submitted' }))).map(
      ({ id, number, document, validFrom }) => ({
        id,
        kind: 'approval' as const,
        title: `Freigabe der Änderung ${number}: ${document}`,
        due: validFrom,
        isOpen: true,
        url: `${publicUrl}/changes/${id}`,
      }),
    );
    return [...reviews, ...approvals]
      .map((duty) => ({ ...duty, isOverdue: duty.due < today }))
      .sort((a, b) => a.due.localeCompare(b.due));
  }
}
