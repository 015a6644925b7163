import type { Actor } from '../access/actor';
import type { Change } from '../change-control/changes/change.entity';
import { STATE_NAMES } from '../change-control/changes/transitions';
import { cellOf } from '../change-control/pages/reading/document-view';
import { refOf } from '../dossier/document';
import { url } from '../platform/http/answers';
import { anchorOf } from '../platform/views/helpers';
import type { Part, Shown } from './parts';
import type { Attended } from './remedies';
import type { ReviewId } from './review.entity';
import type { Walk } from './review-walks';
import { isOpen, REVIEW_STATES, type Schedule, type ScheduledReview } from './schedule';

export const walkHref = ({ subject, key }: ReviewId): string => url`/reviews/${subject}/${key}`;

export function reviewView(review: ScheduledReview) {
  const isLate = review.doneOn !== null && review.due < review.doneOn;
  return { ...review, ...REVIEW_STATES[review.state], ...(isLate && { label: 'nachgeholt', tone: '' }) };
}

/** `next` is the review that matters now: the oldest open one, or else the one to come. */
export function scheduleView(schedule: Schedule) {
  const open = schedule.reviews.filter(isOpen);
  const next = open[0] ?? schedule.reviews.find(({ state }) => state === 'upcoming');
  return {
    ...schedule,
    href: walkHref(schedule),
    newestFirst: schedule.reviews.toReversed().map(reviewView),
    next: next && reviewView(next),
    isOpen: open.length > 0,
    furtherOpen: Math.max(0, open.length - 1),
    occasions: open.flatMap(({ occasion }) => occasion ?? []),
  };
}

const changeView = (change: Change | undefined) =>
  change && { id: change.id, number: change.number, state: STATE_NAMES[change.state] };

export const attendedView = ({ finding, change, waiver }: Attended) => ({
  ...finding,
  change: changeView(change),
  waiver,
  href: url`/findings/${finding.id}` + (finding.books[0] === undefined ? '' : url`?book=${finding.books[0]}`),
});

/** A planner who has a draft of the document goes on in it: two drafts of one edition would be rivals. */
function editHref({ document, fields }: Part, changes: readonly Change[], { login }: Actor): string {
  const own = changes.findLast(
    (one) => refOf(one) === refOf(document) && one.state === 'draft' && one.editors.includes(login),
  );
  const editor = own ? url`/changes/${own.id}/edit` : url`/documents/${document.subject}/${document.key}/edit`;
  return `${editor}?show=${anchorOf(fields[0] ?? '')}`;
}

const shownPart = ({ table, ...shown }: Shown) => ({
  ...shown,
  table: table && { ...table, rows: table.rows.map((cells) => cells.map(cellOf)) },
});

export function walkView(
  { schedule, network, steps, changes, otherFindings, unsettled, unattended }: Walk,
  reader: Actor,
) {
  const view = scheduleView(schedule);
  return {
    title: `Prüfung: ${schedule.title}`,
    schedule: view,
    action: view.href,
    isOpen: view.isOpen,
    steps: steps.map(({ part, findings, confirmation, change }) => ({
      id: part.id,
      title: part.title,
      ...shownPart(part.show(network)),
      editHref: editHref(part, changes, reader),
      findings: findings.map(attendedView),
      confirmation,
      change: changeView(change),
    })),
    otherFindings: otherFindings.map(attendedView),
    progress: {
      total: steps.length,
      settled: steps.length - unsettled.length,
      unsettled: unsettled.map(({ part }) => part.id),
      unattended: unattended.map(({ finding }) => finding.id),
    },
  };
}
