import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { IsNull } from 'typeorm';
import { type Actor, assertDispatchesAt } from '../../access/actor';
import { Journal } from '../../journal/journal';
import { Desks } from '../../orders/desks';
import { sectionKey } from '../../orders/guards/sections';
import { workplaceStream } from '../../orders/records/happenings';
import { Clock } from '../../platform/clock';
import { Database, isUuid } from '../../platform/database';
import { conflict, invalid, notFound } from '../../platform/problem';
import { addDays, dayOf, formatInstant, instantOf } from '../../values/day';
import type { Direction } from '../../values/stretch';
import { admit, assertFitsWith } from './admission';
import { messagesOf, notificationWording, termsOf } from './messages';
import type { Applicant, Ending, NewNotification, NewWorksite } from './requests';
import { Notification, siteName, Worksite } from './worksite.entity';

const NOTIFICATIONS_SHOWN = 5;

const SETTLED_AS = {
  confirmed: 'vom Meldeposten bestätigt',
  cancelled: 'nicht bestätigt und zurückgenommen',
};

export interface SiteFile {
  site: Readonly<Worksite>;
  /** The latest, newest first. Only the first can be open. */
  notifications: Notification[];
}

const distinct = (directions: readonly Direction[] = []): Direction[] => [...new Set(directions)].sort();

function expectedEnd(until: Date | string, now: Date): Date {
  const candidates =
    until instanceof Date ? [until] : [0, 1].map((days) => instantOf(addDays(dayOf(now), days), until));
  const end = candidates.find((instant) => instant > now);
  if (!end) throw invalid(['until'], { en: 'That time has passed.', de: 'Dieser Zeitpunkt ist schon vorbei.' });
  return end;
}

function assertNotEnded({ endedAt }: Readonly<Worksite>): void {
  if (!endedAt) return;
  throw conflict('worksite-ended', { en: 'Notifying this site has ended.', de: 'Das Benachrichtigen ist beendet.' });
}

@Injectable()
export class Worksites {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly journal: Journal,
    private readonly desks: Desks,
  ) {}

  async open(request: NewWorksite, by: Actor): Promise<Worksite> {
    const { workplace, line, km, contact, betra = null } = request;
    assertDispatchesAt(by, workplace);
    const wish = {
      workplace,
      line,
      km,
      contact,
      betra,
      directions: distinct(request.directions),
      wrongLine: distinct(request.wrongLine),
      wrongLineExcluded: distinct(request.wrongLineExcluded),
    };
    if (messagesOf(wish).length + wish.wrongLineExcluded.length === 0) {
      throw invalid(['directions'], {
        en: 'Name at least one direction.',
        de: 'Bitte mindestens eine Richtung wählen.',
      });
    }
    const desk = await this.desks.get(workplace, { field: ['workplace'] });
    const leg = admit(desk, wish);
    const now = this.clock.now();
    const site = Object.assign(new Worksite(), {
      ...wish,
      id: randomUUID(),
      until: expectedEnd(request.until, now),
      openedAt: now,
      endedAt: null,
      section: sectionKey(leg),
      ends: [desk.network.placeName(leg.from), desk.network.placeName(leg.to)],
    } satisfies Readonly<Worksite>);
    return this.db.transaction(async () => {
      await this.db.lock(`worksites:${workplace}`, `worksites:${site.section}`);
      const sites = this.db.repository(Worksite);
      const open = { endedAt: IsNull() };
      assertFitsWith(
        site,
        await sites.findBy([
          { ...open, workplace },
          { ...open, section: site.section },
        ]),
      );
      await sites.insert(site);
      const basis = betra === null ? '' : ` nach Betra ${betra}`;
      const summary = `Beginn${basis}, bis etwa ${formatInstant(site.until)}. ${termsOf(site)}. Meldeposten: ${contact}`;
      await this.record(site, by, 'opened', summary, site);
      return site;
    });
  }

  /** Under unusual load the dispatcher may not agree to the work beginning. */
  refuse(applicant: Applicant, by: Actor): Promise<void> {
    assertDispatchesAt(by, applicant.workplace);
    const summary = `Antrag von ${applicant.contact} wegen außergewöhnlicher Arbeitsbelastung abgelehnt`;
    return this.db.transaction(() => this.record(applicant, by, 'refused', summary));
  }

  /** Trains are notified singly: the next only once the site has answered. The same call again changes nothing. */
  notify(id: string, request: NewNotification, by: Actor): Promise<Notification> {
    return this.change(id, by, async ({ site, notifications: [last] }) => {
      assertNotEnded(site);
      const { train, direction, wrongLine = false } = request;
      if (!messagesOf(site).some((one) => one.direction === direction && one.wrongLine === wrongLine)) {
        throw invalid(['direction'], {
          en: 'Notifying was not agreed for this direction and track.',
          de: 'Für diese Richtung und dieses Gleis ist kein Benachrichtigen vereinbart.',
        });
      }
      const wording = notificationWording(site, train, request);
      if (last?.state === 'open') {
        if (last.wording === wording) return last;
        throw conflict('notification-open', {
          en: `The site has yet to confirm train ${last.train}.`,
          de: `Die Arbeitsstelle hat Zug ${last.train} noch nicht bestätigt.`,
        });
      }
      const notifications = this.db.repository(Notification);
      const row = { id: randomUUID(), worksiteId: id, train, wording, changedAt: this.clock.now() };
      await notifications.insert({ ...row, state: 'open' });
      await this.record(site, by, 'notified', `„${wording}“ gemeldet`, { notification: row.id, train });
      return notifications.findOneByOrFail({ id: row.id });
    });
  }

  settle(id: string, notificationId: string, state: keyof typeof SETTLED_AS, by: Actor): Promise<Notification> {
    return this.change(id, by, async ({ site }) => {
      const notification =
        isUuid(notificationId) &&
        (await this.db.repository(Notification).findOneBy({ id: notificationId, worksiteId: id }));
      if (!notification) throw notFound({ en: 'such notification', de: 'Diese Meldung' });
      if (notification.state === state) return notification;
      if (notification.state !== 'open') {
        throw conflict('wrong-state', {
          en: `The notification is ${notification.state}.`,
          de: `Die Meldung ist schon ${SETTLED_AS[notification.state]}.`,
        });
      }
      const changes = { state, changedAt: this.clock.now() };
      await this.db.repository(Notification).update(notificationId, changes);
      await this.record(site, by, state, `Zug ${notification.train} ${SETTLED_AS[state]}`, {
        notification: notificationId,
      });
      return Object.assign(notification, changes);
    });
  }

  end(id: string, { reason = 'reported' }: Ending, by: Actor): Promise<void> {
    return this.change(id, by, async ({ site, notifications: [last] }) => {
      if (site.endedAt) return;
      if (last?.state === 'open') await this.settle(id, last.id, 'cancelled', by);
      await this.db.repository(Worksite).update(id, { endedAt: this.clock.now() });
      const summary =
        reason === 'load'
          ? `Ende wegen außergewöhnlicher Arbeitsbelastung, mitgeteilt an ${site.contact}`
          : `Ende, Wegfall des Anlasses gemeldet von ${site.contact}`;
      await this.record(site, by, 'ended', summary, { reason });
    });
  }

  async file(id: string): Promise<SiteFile> {
    const site = isUuid(id) && (await this.db.repository(Worksite).findOneBy({ id }));
    if (!site) throw notFound({ en: 'such work site', de: 'Diese Arbeitsstelle' });
    return this.fileOf(site);
  }

  async openAt(workplace: string): Promise<SiteFile[]> {
    const where = { workplace, endedAt: IsNull() };
    const files = [];
    for (const site of await this.db.repository(Worksite).find({ where, order: { openedAt: 'ASC', km: 'ASC' } })) {
      files.push(await this.fileOf(site));
    }
    return files;
  }

  private async fileOf(site: Worksite): Promise<SiteFile> {
    const notifications = await this.db
      .repository(Notification)
      .find({ where: { worksiteId: site.id }, order: { serial: 'DESC' }, take: NOTIFICATIONS_SHOWN });
    return { site, notifications };
  }

  private change<T>(id: string, by: Actor, work: (file: SiteFile) => Promise<T>): Promise<T> {
    return this.db.transaction(async () => {
      await this.db.lock(`worksite:${id.toLowerCase()}`);
      const file = await this.file(id);
      assertDispatchesAt(by, file.site.workplace);
      return work(file);
    });
  }

  private record(
    site: Readonly<Applicant> & { id?: string },
    by: Actor,
    action: string,
    summary: string,
    data: object = {},
  ) {
    return this.journal.append({
      stream: workplaceStream(site.workplace),
      actor: by.login,
      action: `worksite.${action}`,
      summary: `${siteName(site)}: ${summary}`,
      data: { worksite: site.id, ...data },
    });
  }
}
