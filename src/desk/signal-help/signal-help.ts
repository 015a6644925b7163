import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { Actor } from '../../access/actor';
import { Editions } from '../../change-control/editions/editions';
import { Journal } from '../../journal/journal';
import { type Holder, OpposingTrains } from '../../orders/guards/opposing-trains';
import { legsAlong, waysBetween } from '../../orders/guards/sections';
import { workplaceStream } from '../../orders/records/happenings';
import { Clock } from '../../platform/clock';
import { Database, isUuid } from '../../platform/database';
import { conflict, notFound } from '../../platform/problem';
import { type Procedure, procedureOn } from '../../rulebook/signal-help';
import { signalIdentity } from '../../values/codes';
import { minutesAfter } from '../instants';
import type { Seat } from '../seats';
import { signalName, mainSignalsOfDesk } from './desk-signals';
import { Enquiry } from './enquiry.entity';
import { type Site, siteOf } from './site';
import { type Walk, walk } from './walk';

/** Bebu's own caution: answers describe a moment, and must not serve the next train. */
export const ANSWERS_LAST_MINUTES = 30;

export interface Consultation extends Seat {
  procedure: Procedure;
  site: Site;
  walked: Walk;
  enquiry: Enquiry | undefined;
  /** The enquiry that was asked for is too old, and the walk begins anew. */
  hasLapsed: boolean;
}

interface Asked {
  signal: string;
  enquiry?: string | undefined;
}

interface Reply extends Asked {
  question: string;
  /** Absent to take an earlier answer back. */
  answer?: string | undefined;
  train?: string | undefined;
}

@Injectable()
export class SignalHelp {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly editions: Editions,
    private readonly journal: Journal,
    private readonly opposing: OpposingTrains,
  ) {}

  /** The seat with all that its book reaches, which is more than an order is held against. */
  async widened(seat: Seat): Promise<Seat> {
    const { book } = seat.workplace;
    const refs = [`workplace:${seat.code}`, ...(book === undefined ? [] : [`book:${book}`])];
    return { ...seat, network: await this.editions.networkAround(refs, seat.network.day) };
  }

  async consult(near: Seat, asked: Asked): Promise<Consultation> {
    const seat = await this.widened(near);
    const { code, workplace, network } = seat;
    const signal = mainSignalsOfDesk(network, workplace).find(
      ({ key }) => signalIdentity(key) === signalIdentity(asked.signal),
    );
    if (!signal) {
      throw notFound({
        en: `signal ${asked.signal} at ${code}`,
        de: `Das Signal ${asked.signal} an diesem Arbeitsplatz`,
      });
    }
    const stored = asked.enquiry === undefined ? undefined : await this.enquiry(asked.enquiry, code, signal.key);
    const hasLapsed = !!stored && this.clock.now() > minutesAfter(stored.startedAt, ANSWERS_LAST_MINUTES);
    const enquiry = hasLapsed ? undefined : stored;
    const procedure = procedureOn(network.day);
    const site = siteOf(network, workplace, signal);
    const walked = walk(procedure, network, site, enquiry?.answers ?? {});
    return { ...seat, procedure, site, walked, enquiry, hasLapsed };
  }

  /** The trains that hold an order into this track from its other end. */
  async opposingTrains({ network, site: { section, behind, ahead }, enquiry }: Consultation): Promise<Holder[]> {
    if (ahead === undefined || behind === undefined) return [];
    const ways = waysBetween(network, ahead, behind).filter(({ line }) => line === section?.line);
    const holders = await this.opposing.holders(ways.flatMap((way) => legsAlong(network, way)));
    return holders.filter(({ train }) => train !== enquiry?.train);
  }

  /** Answers the open question or an earlier one. All answers after it fall away, since they may have rested on it. */
  answer(seat: Seat, reply: Reply, by: Actor): Promise<Enquiry> {
    return this.db.transaction(async () => {
      if (reply.enquiry !== undefined) await this.db.lock(`signal-enquiry:${reply.enquiry}`);
      const { site, walked, enquiry, hasLapsed } = await this.consult(seat, reply);
      const questions = [...walked.answered, ...(walked.open ? [walked.open] : [])];
      const position = questions.findIndex(({ key }) => key === reply.question);
      const question = questions[position];
      const given = question?.answers.find(({ id }) => id === reply.answer);
      if (hasLapsed || !question || (reply.answer !== undefined && !given)) {
        throw conflict('not-asked', {
          en: 'This answer is not on offer now.',
          de: 'Diese Antwort passt nicht mehr zum Stand der Fragen. Bitte unten weitermachen.',
        });
      }
      const kept = [...questions.slice(0, position), { ...question, given }];
      const next = this.db.repository(Enquiry).create({
        id: randomUUID(),
        workplace: seat.code,
        signal: site.signal.key,
        train: reply.train ?? null,
        startedAt: this.clock.now(),
        ...(enquiry as Partial<Enquiry> | undefined),
        answers: Object.fromEntries(kept.flatMap((one) => (one.given ? [[one.key, one.given.id]] : []))),
      });
      await this.db.repository(Enquiry).upsert(next, ['id']);
      const about = `${signalName(site.signal.value)} kommt nicht${next.train ? ` für Zug ${next.train}` : ''}`;
      await this.journal.append({
        stream: workplaceStream(seat.code),
        actor: by.login,
        action: given ? 'signal-help.answered' : 'signal-help.retracted',
        summary: `${about}: ${question.question} – ${given?.label ?? 'Antwort zurückgenommen'}`,
        data: { enquiry: next.id, signal: next.signal, question: question.key, answer: given?.id ?? null },
      });
      return next;
    });
  }

  private async enquiry(id: string, workplace: string, signal: string): Promise<Enquiry> {
    const enquiry = isUuid(id) ? await this.db.repository(Enquiry).findOneBy({ id, workplace, signal }) : null;
    if (!enquiry) throw notFound({ en: 'such enquiry', de: 'Diese Abfrage' });
    return enquiry;
  }
}
