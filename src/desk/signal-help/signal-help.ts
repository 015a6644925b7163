import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Actor, assertDispatchesAt } from '../../access/actor';
import { Editions } from '../../change-control/editions/editions';
import { Journal } from '../../journal/journal';
import type { Desk } from '../../orders/guards/desk';
import { type Holder, OpposingTrains } from '../../orders/guards/opposing-trains';
import { legsAlong, waysBetween } from '../../orders/guards/sections';
import { Clock } from '../../platform/clock';
import { Database, isUuid } from '../../platform/database';
import { conflict, notFound } from '../../platform/problem';
import { type Procedure, procedureOn } from '../../rulebook/signal-help';
import { signalIdentity } from '../../values/codes';
import { signalName, signalsOfDesk } from './desk-signals';
import { Enquiry } from './enquiry.entity';
import { type Site, siteOf } from './site';
import { type Walk, walk } from './walk';

/** Bebu's own caution: answers describe a moment, and must not serve the next train. */
export const ANSWERS_LAST_MINUTES = 30;

export interface Consultation extends Desk {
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

  async desk(code: string, by: Actor): Promise<Desk> {
    assertDispatchesAt(by, code);
    const today = this.clock.today();
    const { content: workplace } = await this.editions.inForce({ subject: 'workplace', key: code }, today);
    const refs = [`workplace:${code}`, ...(workplace.book === undefined ? [] : [`book:${workplace.book}`])];
    return { workplace, network: await this.editions.networkAround(refs, today) };
  }

  async consult(code: string, asked: Asked, by: Actor): Promise<Consultation> {
    const { workplace, network } = await this.desk(code, by);
    const signal = signalsOfDesk(network, workplace).find(
      ({ key }) => signalIdentity(key) === signalIdentity(asked.signal),
    );
    if (!signal) {
      throw notFound({
        en: `signal ${asked.signal} at ${code}`,
        de: `Das Signal ${asked.signal} an diesem Arbeitsplatz`,
      });
    }
    const stored = asked.enquiry === undefined ? undefined : await this.enquiry(asked.enquiry, code, signal.key);
    const hasLapsed = !!stored && +this.clock.now() - +stored.startedAt > ANSWERS_LAST_MINUTES * 60_000;
    const enquiry = hasLapsed ? undefined : stored;
    const procedure = procedureOn(network.day);
    const site = siteOf(network, workplace, signal);
    const walked = walk(procedure, network, site, enquiry?.answers ?? {});
    return { workplace, network, procedure, site, walked, enquiry, hasLapsed };
  }

  /** The trains that hold an order into this track from its other end. */
  async opposingTrains({ network, site: { section, behind, ahead }, enquiry }: Consultation): Promise<Holder[]> {
    if (ahead === undefined || behind === undefined) return [];
    const ways = waysBetween(network, ahead, behind).filter(({ line }) => line === section?.line);
    const holders = await this.opposing.holders(ways.flatMap((way) => legsAlong(network, way)));
    return holders.filter(({ train }) => train !== enquiry?.train);
  }

  /** Answers the open question or an earlier one. All answers after it fall away, since they may have rested on it. */
  answer(code: string, reply: Reply, by: Actor): Promise<Enquiry> {
    return this.db.transaction(async () => {
      if (reply.enquiry !== undefined) await this.db.lock(`signal-enquiry:${reply.enquiry}`);
      const { site, walked, enquiry, hasLapsed } = await this.consult(code, reply, by);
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
        workplace: code,
        signal: site.signal.key,
        train: reply.train ?? null,
        startedAt: this.clock.now(),
        ...(enquiry as Partial<Enquiry> | undefined),
        answers: Object.fromEntries(kept.flatMap((one) => (one.given ? [[one.key, one.given.id]] : []))),
      });
      await this.db.repository(Enquiry).upsert(next, ['id']);
      const about = `${signalName(site.signal.value)} kommt nicht${next.train ? ` für Zug ${next.train}` : ''}`;
      await this.journal.append({
        stream: `workplace:${code}`,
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
