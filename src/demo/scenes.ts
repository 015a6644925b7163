import { readFileSync } from 'node:fs';
import type { INestApplicationContext } from '@nestjs/common';
import { load } from 'js-yaml';
import { BEBU_ITSELF } from '../access/actor';
import { Users } from '../access/users';
import { InstructionNumbers } from '../books/instructions/instruction-numbers';
import { Approvals } from '../change-control/changes/approvals';
import type { Change } from '../change-control/changes/change.entity';
import { Drafts } from '../change-control/changes/drafts';
import { Editions } from '../change-control/editions/editions';
import { ReviewLog } from '../change-control/editions/review-log';
import { Delegations } from '../orders/delegations';
import { Issuing } from '../orders/issuing';
import { Transmissions } from '../orders/transmissions';
import { Clock } from '../platform/clock';
import { Database } from '../platform/database';
import { ReviewId } from '../reviews/review.entity';
import { ReviewOpener } from '../reviews/review-opener';
import { reviewablesOn } from '../reviews/reviewables';
import { reviewPeriods } from '../rulebook/review-periods';
import { shippedPath } from '../shipped/paths';
import { addDays, Day, laterDay } from '../values/day';

interface Scenes {
  reviewed: { since: Day; by: string; overdue: ReviewId };
  review: { book: string; occasion: string };
  la: { reason: string; days: number; entries: object[] };
  draft: { book: string; reason: string; inDays: number; fields: object };
  instructions: { reason: string; content: { book: string }; rejection?: string }[];
  standingOrders: {
    workplace: string;
    instructions: object[];
    givenTo?: { train: string; location: string };
    delegatedTo?: string;
  }[];
}

const scenes = (): Scenes => load(readFileSync(shippedPath('seeds/demo-scenes.yaml'), 'utf8')) as Scenes;

/** So that the planner finds a day's work and not a decade's, on whatever day the demo is started. */
export async function keepReviewed(services: INestApplicationContext): Promise<void> {
  const today = services.get(Clock).today();
  const { since: first, by, overdue } = scenes().reviewed;
  const done = (await reviewablesOn(services.get(Database), today)).flatMap(({ subject, key, since }) => {
    const ended = (since ? reviewPeriods(subject, laterDay(first, since), today) : []).filter(({ due }) => due < today);
    const isLeft = subject === overdue.subject && key === overdue.key;
    return (isLeft ? ended.slice(0, -1) : ended).map(({ due }) => ({ subject, key, on: due, by }));
  });
  await services.get(ReviewLog).record(done, BEBU_ITSELF);
}

async function stageChanges(
  services: INestApplicationContext,
  { la, draft, instructions, review }: Scenes,
): Promise<void> {
  const [users, drafts, today] = [services.get(Users), services.get(Drafts), services.get(Clock).today()];
  const [planner, approver] = [await users.get('planner'), await users.get('approver')];

  const period = { validFrom: today, validTo: addDays(today, la.days) };
  const entries = la.entries.map((entry) => ({
    subject: 'la' as const,
    reason: la.reason,
    content: { ...entry, ...period },
  }));
  const [{ id }] = (await drafts.draftTogether(entries, planner)) as [Change];
  await drafts.submit(id, planner);
  await services.get(Approvals).approve(id, {}, approver);

  const book = await services.get(Editions).inForce({ subject: 'book', key: draft.book }, today);
  const validFrom = addDays(today, draft.inDays);
  const content = { ...book.content, ...draft.fields, validFrom };
  const waiting = await drafts.draft({ subject: 'book', reason: draft.reason, validFrom, content }, planner);
  await drafts.submit(waiting.id, planner);

  for (const { reason, content: instruction, rejection } of instructions) {
    const number = await services.get(InstructionNumbers).nextInBook(instruction.book, today);
    const change = await drafts.draft({ subject: 'instruction', reason, content: { ...instruction, number } }, planner);
    await drafts.submit(change.id, planner);
    if (rejection) await services.get(Approvals).reject(change.id, rejection, approver);
  }
  await services.get(ReviewOpener).openOutOfTurn(review.book, review.occasion, planner);
}

async function stageOrders(services: INestApplicationContext, { standingOrders }: Scenes): Promise<void> {
  const [issuing, dispatcher] = [services.get(Issuing), await services.get(Users).get('dispatcher')];
  for (const { givenTo, delegatedTo, ...content } of standingOrders) {
    const transmission = givenTo && { ...givenTo, method: 'dictated' as const };
    const { order, transmissions } = await issuing.issue({ ...content, standing: true, transmission }, dispatcher);
    for (const { id } of transmissions) {
      await services.get(Transmissions).confirm(id, { driver: 'Tf Regionalbahn', readBack: true }, dispatcher);
    }
    if (delegatedTo) await services.get(Delegations).delegate(order.id, delegatedTo, dispatcher);
  }
}

/** The demo's accounts do all of it through the services that their pages use. */
export async function stageScenes(services: INestApplicationContext): Promise<void> {
  const all = scenes();
  await stageChanges(services, all);
  await stageOrders(services, all);
}
