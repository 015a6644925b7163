import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { Journal } from '../../journal/journal';
import { workplaceStream } from '../../orders/records/happenings';
import { Clock } from '../../platform/clock';
import { Database, isUuid } from '../../platform/database';
import { conflict, notFound } from '../../platform/problem';
import { Announcement, type AnnouncementState, EXPECTED, type Transition, TRANSITIONS } from './announcement.entity';
import { CrossingPost, postName } from './crossing-post.entity';
import { inDueOrder, type Listed, pressing } from './register';

const EARLIER_SHOWN = 5;

export interface Register {
  post: CrossingPost;
  now: Date;
  trains: Listed<Announcement>[];
  pressing: Announcement[];
  /** The last that passed or were called off, latest first. */
  earlier: Announcement[];
}

/** What the dispatcher's and the keeper's side of a post share. */
@Injectable()
export class PostStore {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
  ) {}

  async get(id: string): Promise<CrossingPost> {
    const post = isUuid(id) ? await this.db.repository(CrossingPost).findOneBy({ id }) : null;
    if (!post) throw notFound({ en: 'such crossing post', de: 'Diesen Posten' });
    return post;
  }

  /** Changes to one post happen one after the other, and none once it has ended. */
  change<T>(id: string, work: (post: CrossingPost) => Promise<T>): Promise<T> {
    return this.db.transaction(async () => {
      await this.db.lock(`crossing-post:${id.toLowerCase()}`);
      const post = await this.get(id);
      if (post.endedAt) throw conflict('post-ended', { en: 'This post has ended.', de: 'Dieser Posten ist beendet.' });
      return work(post);
    });
  }

  expected({ id }: CrossingPost): Promise<Announcement[]> {
    return this.db
      .repository(Announcement)
      .find({ where: { postId: id, state: In(EXPECTED) }, order: { serial: 'ASC' } });
  }

  register(id: string): Promise<Register> {
    return this.db.snapshot(async () => {
      const [post, now] = [await this.get(id), this.clock.now()];
      const trains = inDueOrder(await this.expected(post), post.keepClosedMinutes);
      const earlier = await this.db.repository(Announcement).find({
        where: { postId: post.id, state: In(['passed', 'cancelled']) },
        order: { changedAt: 'DESC', due: 'DESC' },
        take: EARLIER_SHOWN,
      });
      const lastPassed = earlier.find(({ state }) => state === 'passed');
      return { post, now, trains, earlier, pressing: pressing(trains, lastPassed, now, post.keepClosedMinutes) };
    });
  }

  async announcement(post: CrossingPost, id: string): Promise<Announcement> {
    const found = isUuid(id) ? await this.db.repository(Announcement).findOneBy({ id, postId: post.id }) : null;
    if (!found) throw notFound({ en: 'such announcement', de: 'Diese Zugmeldung' });
    return found;
  }

  /** False where it is in that state already, as after a double tap. */
  async move({ id, state, train }: Announcement, transition: Transition): Promise<boolean> {
    const { from, to }: { from: readonly AnnouncementState[]; to: AnnouncementState } = TRANSITIONS[transition];
    if (state === to) return false;
    if (!from.includes(state)) {
      throw conflict('announcement-changed', {
        en: `The announcement of train ${train} is ${state}.`,
        de: `Die Meldung für Zug ${train} hat sich inzwischen geändert. Bitte die Liste neu lesen.`,
      });
    }
    await this.db.repository(Announcement).update({ id }, { state: to, changedAt: this.clock.now() });
    return true;
  }

  record(post: CrossingPost, actor: string, action: string, summary: string, data: object = {}): Promise<void> {
    return this.journal.append({
      stream: workplaceStream(post.workplace),
      actor,
      action: `crossing-post.${action}`,
      summary: `Posten ${postName(post)}: ${summary}`,
      data: { post: post.id, ...data },
    });
  }
}
