import { Injectable } from '@nestjs/common';
import { KEEPER } from '../../access/actor';
import { Database } from '../../platform/database';
import { digestOf, sha256 } from '../../platform/digest';
import { conflict, Problem } from '../../platform/problem';
import { formatTime } from '../../values/day';
import { CrossingPost } from './crossing-post.entity';
import { PostStore, type Register } from './post-store';

/** The keeper's side of a post. A key opens its one post, for as long as that lasts, and nothing else. */
@Injectable()
export class Keepers {
  constructor(
    private readonly db: Database,
    private readonly store: PostStore,
  ) {}

  async register(key: string): Promise<Register> {
    return this.store.register(await this.postOf(key));
  }

  /** Changes with the register alone, so that the keeper learns nothing of the desk. Undefined once the key has lapsed. */
  async version(key: string): Promise<string | undefined> {
    const id = await this.opening(key);
    if (id === undefined) return undefined;
    const { post, trains, earlier } = await this.store.register(id);
    return digestOf([post.keeper, [...trains, ...earlier].map((one) => [one.id, one.state])]);
  }

  signOn(key: string, name: string): Promise<void> {
    return this.change(key, async (post) => {
      if (post.keeper === name) return;
      await this.relieve(post, name);
      await this.store.record(post, KEEPER.login, 'signed-on', `${name} hat sich angemeldet`, { keeper: name });
    });
  }

  signOff(key: string): Promise<void> {
    return this.change(key, (post) => this.relieve(post, null));
  }

  report(key: string, announcementId: string, transition: 'confirm' | 'pass'): Promise<void> {
    return this.change(key, async (post) => {
      const { keeper } = post;
      if (keeper === null) throw conflict('not-signed-on', { en: 'Sign on first.', de: 'Bitte zuerst anmelden.' });
      const announcement = await this.store.announcement(post, announcementId);
      if (!(await this.store.move(announcement, transition))) return;
      const { id, train, due } = announcement;
      const [action, summary] =
        transition === 'confirm'
          ? ['confirmed', `${keeper} hat Zug ${train} für ${formatTime(due)} bestätigt`]
          : ['passed', `Zug ${train} ist durchgefahren, meldet ${keeper}`];
      await this.store.record(post, KEEPER.login, action, summary, { announcement: id, keeper });
    });
  }

  /** Whoever comes next must confirm each expected train again. */
  private async relieve(post: CrossingPost, keeper: string | null): Promise<void> {
    for (const announcement of await this.store.expected(post)) await this.store.move(announcement, 'reopen');
    await this.db.repository(CrossingPost).update({ id: post.id }, { keeper });
    if (post.keeper === null) return;
    const summary = `${post.keeper} ${keeper === null ? 'hat sich abgemeldet' : 'ist abgelöst'}`;
    await this.store.record(post, KEEPER.login, 'signed-off', summary, { keeper: post.keeper });
  }

  private async change(key: string, work: (post: CrossingPost) => Promise<void>): Promise<void> {
    await this.store.change(await this.postOf(key), work);
  }

  private async opening(key: string): Promise<string | undefined> {
    const [post] = await this.db.query<{ id: string }>(
      `SELECT post.id FROM crossing_post_key JOIN crossing_post post ON post.id = post_id
       WHERE digest = $1 AND ended_at IS NULL`,
      [sha256(key)],
    );
    return post?.id;
  }

  private async postOf(key: string): Promise<string> {
    const id = await this.opening(key);
    if (id !== undefined) return id;
    throw new Problem(404, 'not-found', {
      en: 'This link opens no post.',
      de: 'Dieser Link gilt nicht oder nicht mehr. Rufen Sie den Fahrdienstleiter an, bevor Sie den Bahnübergang verlassen.',
    });
  }
}
