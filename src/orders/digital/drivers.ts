import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { DRIVER } from '../../access/actor';
import { newSecret } from '../../access/credentials';
import { Tries } from '../../access/tries';
import { Clock } from '../../platform/clock';
import { DailyJobs } from '../../platform/daily-jobs';
import { Database } from '../../platform/database';
import { sha256 } from '../../platform/digest';
import { conflict, invalid, Problem } from '../../platform/problem';
import { addDays, instantOf } from '../../values/day';
import { aboutTransmission } from '../records/happenings';
import { OrderStore } from '../records/order-store';
import { isFinal, stateAfter } from '../records/transitions';
import { type Given, holdsTrain } from '../records/transmission.entity';
import { Transmissions } from '../transmissions';
import { AccessCodes } from './access-codes';
import type { Acknowledgement, RetrievalRequest } from './requests';
import { reportWords } from './retrieval';

/** So that a phone that was out of touch still learns what became of its order. */
export const TOKEN_OUTLIVES_DAYS = 3;

/** The same whether or not the train has an order. */
const wrongCode = (): Problem =>
  new Problem(401, 'wrong-access-code', {
    en: 'Train number and access code do not open an order.',
    de: 'Mit dieser Zugnummer und diesem Zugriffscode lässt sich kein Befehl abrufen.',
  });

/** A lock ends within a minute. From all addresses together, an hour's tries have 1 chance in 13,000 for a train. */
const limitsFor = (train: string, address: string) =>
  [
    { name: `retrieval ${address} ${train}`, tries: 10 },
    { name: `retrieval ${address}`, tries: 100 },
    { name: `retrieval for ${train}`, tries: 120 },
  ].map((limit) => ({ ...limit, minutes: 1 }));

/** A driver sees nothing before the release, and no wording of what does not hold. */
export const isReadable = ({ transmission: { releasedAt, state } }: Given): boolean =>
  releasedAt !== null && state !== 'withdrawn' && state !== 'aborted';

/** The driver's side of a digital order (Ril 408.2412 2.4 and 2.5). Whatever is sent twice has one effect. */
@Injectable()
export class Drivers {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    private readonly tries: Tries,
    private readonly codes: AccessCodes,
    private readonly store: OrderStore,
    private readonly transmissions: Transmissions,
    jobs: DailyJobs,
  ) {
    jobs.register('forget-driver-tokens', (today) =>
      db.query('DELETE FROM driver_token USING transmission WHERE id = transmission_id AND closed_at < $1', [
        instantOf(addDays(today, -TOKEN_OUTLIVES_DAYS)),
      ]),
    );
  }

  /** Until the release a new report takes the place of the last. After it, this is a relieving driver's Folgeabruf. */
  async retrieve(
    { train, accessCode, ...told }: RetrievalRequest,
    address: string,
  ): Promise<{ token: string; id: string }> {
    const id = await this.tries.limit(limitsFor(train, address), () => this.codes.opening(train, accessCode));
    if (id === undefined) throw wrongCode();
    const { location, protection } = told;
    const report = protection === 'etcs' ? told : { location, protection };
    const words = reportWords(report);
    const token = newSecret();
    await this.transmissions.change(id, async ({ transmission }) => {
      if (isFinal(transmission.state)) throw wrongCode();
      const [last] = await this.db.query<{ report: string }>(
        'SELECT report FROM driver_token WHERE transmission_id = $1 ORDER BY serial DESC LIMIT 1',
        [id],
      );
      const row = [sha256(token), id, words];
      await this.db.query('INSERT INTO driver_token (digest, transmission_id, report) VALUES ($1, $2, $3)', row);
      if (last?.report === words) return [];
      if (!transmission.releasedAt) await this.transmissions.move(transmission, 'retrieve', { retrieval: report });
      return aboutTransmission(transmission, DRIVER, 'retrieved', `${last ? 'erneut ' : ''}abgerufen: ${words}`, {
        report,
      });
    });
    return { token, id };
  }

  /** The one order that each token opens, oldest first. */
  async opened(tokens: readonly string[]): Promise<(Given & { token: string })[]> {
    if (tokens.length === 0) return [];
    const rows = await this.db.query<{ digest: string; id: string }>(
      'SELECT digest, transmission_id AS id FROM driver_token WHERE digest = ANY ($1)',
      [tokens.map(sha256)],
    );
    const tokenOf = new Map(rows.map(({ id, digest }) => [id, tokens.find((token) => sha256(token) === digest)]));
    const all = await this.store.allGiven({ id: In([...tokenOf.keys()]) });
    return all.map((given) => ({ ...given, token: tokenOf.get(given.transmission.id) as string }));
  }

  acknowledge(id: string, { driver, read = [] }: Acknowledgement): Promise<Given> {
    return this.transmissions.change(id, async (given) => {
      const { order, transmission } = given;
      if (transmission.state === 'valid') return [];
      stateAfter(transmission.state, 'confirm');
      if (!transmission.releasedAt) {
        throw conflict('not-released', {
          en: 'It has not been released.',
          de: 'Der Fdl hat den Befehl noch nicht freigegeben.',
        });
      }
      const { length } = order.instructions;
      if (new Set(read).size !== length || read.some((position) => position >= length)) {
        throw invalid(['read'], {
          en: `Mark every Befehl as read: the positions 0 to ${length - 1}.`,
          de: 'Bitte jeden Befehl lesen und als gelesen markieren.',
        });
      }
      return this.transmissions.makeValid(given, { driver }, DRIVER);
    });
  }

  reject(id: string, reason?: string): Promise<Given> {
    return this.transmissions.change(id, async ({ transmission }) => {
      if (transmission.rejectedAt) return [];
      await this.transmissions.move(transmission, 'reject', {
        rejectedAt: this.clock.now(),
        rejection: reason ?? null,
      });
      return aboutTransmission(transmission, DRIVER, 'rejected', `vom Tf abgewiesen${reason ? `: ${reason}` : ''}`);
    });
  }

  complete(id: string): Promise<Given> {
    return this.transmissions.change(id, async (given) => {
      const { transmission } = given;
      if (transmission.state === 'done') return [];
      if (holdsTrain(given)) {
        throw conflict('hold-stands', {
          en: 'An order to remain stopped holds until the dispatcher withdraws it or records the end of the run.',
          de: '„Bleiben Sie halten“ gilt, bis der Fdl es widerruft oder das Ende der Zugfahrt einträgt.',
        });
      }
      await this.transmissions.move(transmission, 'complete');
      return aboutTransmission(transmission, DRIVER, 'completed', 'vom Tf als erledigt markiert');
    });
  }
}
