import { Injectable } from '@nestjs/common';
import { Any, IsNull, LessThanOrEqual } from 'typeorm';
import type { Actor } from '../access/actor';
import { type Change, draftDocument } from '../change-control/changes/change.entity';
import { Editions } from '../change-control/editions/editions';
import { streamOf } from '../change-control/editions/publisher';
import { ReviewLog } from '../change-control/editions/review-log';
import { Inspector } from '../change-control/inspector';
import { refOf } from '../dossier/document';
import type { Network } from '../dossier/network';
import { Journal } from '../journal/journal';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { conflict } from '../platform/problem';
import { documentsUnderReview, isUnderReview, type Part, partOfFinding, partsOf } from './parts';
import { type Attended, isUnattendedError, Remedies } from './remedies';
import { ReviewCalendar } from './review-calendar';
import { ReviewOpener } from './review-opener';
import { ownerOf, PartConfirmation, Review, type ReviewId } from './review.entity';
import { isOpen, type Schedule, type ScheduledReview } from './schedule';

export interface Step {
  part: Part;
  findings: Attended[];
  confirmation?: PartConfirmation | undefined;
  /** A change under way that alters the part. */
  change?: Change | undefined;
}

export interface Walk {
  schedule: Schedule;
  /** The reviews that closing this walk would settle. */
  open: ScheduledReview[];
  network: Network;
  steps: Step[];
  /** Under way, to the documents under review. */
  changes: Change[];
  /** Those that quote no part: mostly something that is missing. */
  otherFindings: Attended[];
  /** What stands in the way of closing. */
  unsettled: Step[];
  unattended: Attended[];
}

const NOT_OPEN = {
  en: 'No review of this is open.',
  de: 'Dafür ist keine Prüfung offen. Vielleicht ist sie schon abgeschlossen.',
};
const PART_CHANGED = {
  en: 'The document has no such part. It may have changed since you read it.',
  de: 'Dieser Teil wurde inzwischen geändert. Bitte den neuen Stand lesen.',
};

/** The walk through a document. There is one for all of its reviews that are open. */
@Injectable()
export class ReviewWalks {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly editions: Editions,
    private readonly inspector: Inspector,
    private readonly log: ReviewLog,
    private readonly calendar: ReviewCalendar,
    private readonly opener: ReviewOpener,
    private readonly remedies: Remedies,
  ) {}

  async walk(id: ReviewId): Promise<Walk> {
    const schedule = await this.calendar.schedule(id);
    const open = schedule.reviews.filter(isOpen);
    const { network, findings } = await this.inspector.around([refOf(ownerOf(id))], this.clock.today());
    const underWay = await this.remedies.underWay();
    const attended = await this.remedies.of(
      findings.filter((finding) => isUnderReview(id, finding)),
      underWay,
    );
    const documents = documentsUnderReview(id, network);
    const parts = documents.flatMap(partsOf);
    const partOf = new Map(attended.map((one) => [one, partOfFinding(one.finding, parts)]));
    const changes = underWay.filter((change) => documents.some((one) => refOf(one) === refOf(change)));
    const changeOf = await this.changesOfParts(changes);
    // What was confirmed before the latest review opened says nothing about that one.
    const confirmations = (await this.db.repository(PartConfirmation).findBy(id)).filter(({ confirmedOn }) =>
      open.every(({ first }) => first <= confirmedOn),
    );
    const steps = parts.map((part) => ({
      part,
      findings: attended.filter((one) => partOf.get(one) === part),
      confirmation: confirmations.find((one) => one.part === part.id),
      change: changeOf.get(part.id),
    }));
    return {
      schedule,
      open,
      network,
      steps,
      changes,
      otherFindings: attended.filter((one) => !partOf.get(one)),
      unsettled: steps.filter(({ confirmation, change }) => !confirmation && !change),
      unattended: attended.filter(isUnattendedError),
    };
  }

  /** Confirms these parts as right, or takes that back. */
  confirm(id: ReviewId, partIds: readonly string[], isConfirmed: boolean, by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const { title } = await this.lockOpen(id);
      const network = await this.editions.networkAround([refOf(ownerOf(id))], this.clock.today());
      const wanted = new Set(partIds);
      const parts = documentsUnderReview(id, network)
        .flatMap(partsOf)
        .filter((part) => wanted.has(part.id));
      if (parts.length < wanted.size) throw conflict('part-changed', PART_CHANGED);
      if (parts.length === 0) return;
      const confirmations = this.db.repository(PartConfirmation);
      await confirmations.delete({ ...id, part: Any([...wanted]) });
      if (isConfirmed) {
        await this.db.query('INSERT INTO review_confirmation SELECT $1, $2, unnest($3::text[]), $4, $5', [
          id.subject,
          id.key,
          [...wanted],
          by.login,
          network.day,
        ]);
      }
      const what = parts.length === 1 ? `„${parts[0]?.title ?? ''}“` : `${parts.length} Teile`;
      await this.journal.append({
        stream: streamOf(ownerOf(id)),
        actor: by.login,
        action: isConfirmed ? 'review.confirmed' : 'review.unconfirmed',
        summary: `${title}: ${what} bei der Prüfung ${isConfirmed ? 'bestätigt' : 'wieder geöffnet'}`,
        data: { ...id, parts: [...wanted] },
      });
    });
  }

  close(id: ReviewId, by: Actor): Promise<void> {
    return this.db.transaction(async () => {
      const { title } = await this.lockOpen(id);
      const { unattended, unsettled, open } = await this.walk(id);
      if (unattended.length > 0) throw findingsOpen(unattended);
      if (unsettled.length > 0) throw partsOpen(unsettled);
      const today = this.clock.today();
      await this.opener.openPeriods([id.key]);
      await this.db
        .repository(Review)
        .update({ ...id, first: LessThanOrEqual(today), closedOn: IsNull() }, { closedOn: today });
      await this.db.repository(PartConfirmation).delete(id);
      if ((await this.log.record([{ ...id, on: today, by: by.name }], by)) > 0) return;
      // The log holds one review a day, but the journal must show the second too.
      await this.journal.append({
        stream: streamOf(ownerOf(id)),
        actor: by.login,
        action: 'review.repeated',
        summary: `${title} am selben Tag erneut geprüft`,
        data: { ...id, occasions: open.map(({ occasion }) => occasion) },
      });
    });
  }

  private async lockOpen(id: ReviewId): Promise<Schedule> {
    await this.db.lock(`review:${id.key}`);
    const schedule = await this.calendar.schedule(id);
    if (!schedule.reviews.some(isOpen)) throw conflict('no-review-open', NOT_OPEN);
    return schedule;
  }

  /** A change alters the parts that its base has and it has not. */
  private async changesOfParts(changes: readonly Change[]): Promise<Map<string, Change>> {
    const changeOf = new Map<string, Change>();
    for (const change of changes) {
      const base = await this.editions.numbered(change, change.baseEdition);
      const kept = new Set(partsOf(draftDocument(change)).map((part) => part.id));
      for (const part of base ? partsOf(base) : []) if (!kept.has(part.id)) changeOf.set(part.id, change);
    }
    return changeOf;
  }
}

function findingsOpen(unattended: readonly Attended[]) {
  const { length } = unattended;
  const phrase = {
    en: `${length} error finding(s) have neither a change nor a waiver.`,
    de: `${length === 1 ? 'Ein Fehler hat' : `${length} Fehler haben`} noch keine Änderung und keine Duldung.`,
  };
  return conflict('findings-open', phrase, { findings: unattended.map(({ finding }) => finding) });
}

function partsOpen(unsettled: readonly Step[]) {
  const { length } = unsettled;
  const phrase = {
    en: `${length} part(s) are neither confirmed nor being changed.`,
    de: `${length === 1 ? 'Ein Teil ist' : `${length} Teile sind`} weder bestätigt noch geändert.`,
  };
  return conflict('parts-open', phrase, { parts: unsettled.map(({ part }) => part.id) });
}
