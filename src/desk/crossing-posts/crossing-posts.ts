import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { Injectable } from '@nestjs/common';
import { In, IsNull } from 'typeorm';
import { type Actor, assertDispatchesAt, dispatchesAt } from '../../access/actor';
import { newSecret } from '../../access/credentials';
import { Editions } from '../../change-control/editions/editions';
import { Network } from '../../dossier/network';
import { type Desk, linesOfDesk, placesControlled } from '../../orders/guards/desk';
import { Clock } from '../../platform/clock';
import { Database } from '../../platform/database';
import { sha256 } from '../../platform/digest';
import { conflict, invalid } from '../../platform/problem';
import { formatTime } from '../../values/day';
import { Km } from '../../values/km';
import { assertKmOn } from '../desk-lines';
import { minutesAfter } from '../instants';
import { Announcement } from './announcement.entity';
import { CrossingPost } from './crossing-post.entity';
import { originsOf } from './origins';
import { PostStore } from './post-store';
import { directionFrom, KEEP_CLOSED_MINUTES } from './register';

export type NewPost = Pick<CrossingPost, 'workplace' | 'line' | 'km' | 'approachMinutes'> & {
  keepClosedMinutes?: number | undefined;
};

export interface Call {
  train: string;
  from: string;
  departure: Date;
}

const settingsOf = ({ workplace, approachMinutes: { a, b }, keepClosedMinutes = KEEP_CLOSED_MINUTES }: NewPost) => ({
  workplace,
  approachMinutes: { a, b },
  keepClosedMinutes,
});

/** The dispatchers' side of a crossing keeper's post. */
@Injectable()
export class CrossingPosts {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly store: PostStore,
  ) {}

  async open(wanted: NewPost, by: Actor): Promise<CrossingPost> {
    const { workplace, line, km, approachMinutes } = wanted;
    assertDispatchesAt(by, workplace);
    await this.assertOnLine(line, km);
    const post = this.db.repository(CrossingPost).create({
      id: randomUUID(),
      line,
      km,
      ...settingsOf(wanted),
      keeper: null,
      openedAt: this.clock.now(),
      endedAt: null,
    });
    return this.db.transaction(async () => {
      await this.db.repository(CrossingPost).insert(post);
      const { a, b } = approachMinutes;
      await this.store.record(post, by.login, 'opened', `eingerichtet, Annäherung ${a} min (a) und ${b} min (b)`, post);
      return post;
    });
  }

  /** With two registers for one crossing, its keeper would see only some trains. The same post again is no second one. */
  openOnce(wanted: NewPost, by: Actor): Promise<CrossingPost> {
    const { line, km } = wanted;
    return this.db.transaction(async () => {
      await this.db.lock(`crossing:${line}:${km}`);
      const there = await this.db.repository(CrossingPost).findOneBy({ line, km, endedAt: IsNull() });
      if (!there) return this.open(wanted, by);
      if (isDeepStrictEqual(settingsOf(there), settingsOf(wanted))) return there;
      throw invalid(['km'], {
        en: 'This crossing has a post already.',
        de: 'An diesem Bahnübergang ist schon ein Posten eingerichtet. Er steht oben in der Liste.',
      });
    });
  }

  /** The open posts of a desk, and those on the lines of the places that it controls. */
  near(desk: Desk): Promise<CrossingPost[]> {
    return this.db.repository(CrossingPost).find({
      where: [
        { workplace: desk.workplace.code, endedAt: IsNull() },
        { line: In(linesOfDesk(desk)), endedAt: IsNull() },
      ],
      order: { openedAt: 'ASC' },
    });
  }

  /** Its own, and those to which it sends trains from the other side. */
  async toBeCalledBy(desk: Desk): Promise<CrossingPost[]> {
    const { network, workplace } = desk;
    const sendsTrainsTo = (post: CrossingPost) =>
      originsOf(network, post).some((place) => placesControlled(workplace).includes(place));
    return (await this.near(desk)).filter((post) => post.workplace === workplace.code || sendsTrainsTo(post));
  }

  /** A further key to the keeper's page. Only its digest is kept, so it cannot be shown again. */
  newKey(id: string, by: Actor, { revokesOthers = false } = {}): Promise<string> {
    return this.store.change(id, async (post) => {
      assertDispatchesAt(by, post.workplace);
      const key = newSecret();
      if (revokesOthers) await this.db.query('DELETE FROM crossing_post_key WHERE post_id = $1', [post.id]);
      await this.db.query('INSERT INTO crossing_post_key (digest, post_id) VALUES ($1, $2)', [sha256(key), post.id]);
      await this.store.record(
        post,
        by.login,
        'link-made',
        `Link erzeugt${revokesOthers ? ', bisherige gesperrt' : ''}`,
      );
      return key;
    });
  }

  /** The same call again changes nothing. Another time for a train that is still expected replaces the first. */
  announce(id: string, { train, from, departure }: Call, by: Actor): Promise<Announcement> {
    return this.store.change(id, async (post) => {
      const network = await this.assertMayCall(post, from, by);
      const origin = network.kmOf(from, post.line);
      const direction = origin && directionFrom(origin, Km.parse(post.km));
      if (!direction) {
        throw invalid(['from'], {
          en: `${from} has no km on line ${post.line} to either side of the crossing, so the direction cannot be told.`,
          de: `${network.placeName(from)} liegt nicht vor oder hinter dem BÜ an der Strecke ${post.line}.`,
        });
      }
      const earlier = (await this.store.expected(post)).find((one) => one.train === train);
      if (earlier?.origin === from && +earlier.departure === +departure) return earlier;
      if (earlier) await this.store.move(earlier, 'replace');

      const due = minutesAfter(departure, post.approachMinutes[direction]);
      const originName = network.placeName(from);
      const row = { id: randomUUID(), postId: post.id, train, origin: from, originName, direction, departure, due };
      await this.db.repository(Announcement).insert({ ...row, state: 'announced', changedAt: this.clock.now() });
      const summary = `Zug ${train} ${earlier ? 'neu ' : ''}gemeldet, ab ${originName} ${formatTime(departure)}, am BÜ ${formatTime(due)}`;
      await this.store.record(post, by.login, 'announced', summary, { announcement: row.id, train, from, departure });
      return this.store.announcement(post, row.id);
    });
  }

  cancel(id: string, announcementId: string, by: Actor): Promise<void> {
    return this.store.change(id, async (post) => {
      const announcement = await this.store.announcement(post, announcementId);
      await this.assertMayCall(post, announcement.origin, by);
      if (!(await this.store.move(announcement, 'cancel'))) return;
      const summary = `Meldung für Zug ${announcement.train} zurückgenommen`;
      await this.store.record(post, by.login, 'cancelled', summary, { announcement: announcement.id });
    });
  }

  end(id: string, by: Actor): Promise<void> {
    return this.store.change(id, async (post) => {
      assertDispatchesAt(by, post.workplace);
      const trains = (await this.store.expected(post)).map(({ train }) => train).join(', ');
      if (trains !== '') {
        throw conflict('trains-expected', {
          en: `The post still expects ${trains}.`,
          de: `Der Posten erwartet noch Zug ${trains}. Erst muss jeder durchgefahren oder zurückgenommen sein.`,
        });
      }
      await this.db.repository(CrossingPost).update({ id: post.id }, { endedAt: this.clock.now(), keeper: null });
      await this.store.record(post, by.login, 'ended', 'beendet');
    });
  }

  /** Trains come from both sides, so the dispatcher of the place that one leaves may announce it too. */
  private async assertMayCall(post: CrossingPost, from: string, by: Actor): Promise<Network> {
    const today = this.clock.today();
    const desks = by.workplaces.map((key) => ({ subject: 'workplace' as const, key }));
    const network = new Network(await this.editions.of([...desks, { subject: 'place', key: from }], today), today);
    const sendsIt = network
      .all('workplace')
      .some(({ key, content }) => dispatchesAt(by, key) && placesControlled(content).includes(from));
    if (!sendsIt) assertDispatchesAt(by, post.workplace);
    return network;
  }

  private async assertOnLine(line: string, km: string): Promise<void> {
    const known = (await this.editions.holding({ subject: 'line', key: line }, this.clock.today()))?.content;
    if (!known) throw invalid(['line'], { en: `There is no line ${line}.`, de: `Die Strecke ${line} gibt es nicht.` });
    assertKmOn(known, Km.parse(km));
  }
}
