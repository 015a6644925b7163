import { type CallHandler, Injectable } from '@nestjs/common';
import type { Request, Response } from 'express';
import { from, lastValueFrom, type Observable } from 'rxjs';
import { addDays, instantOf } from '../../values/day';
import { Clock } from '../clock';
import { DailyJobs } from '../daily-jobs';
import { Database } from '../database';
import { digestOf } from '../digest';
import { invalid, Problem } from '../problem';
import { Redirect } from './answers';
import { isApiRequest } from './controllers';
import { textOf } from './cookies';

const KEPT_FOR_DAYS = 7;
const MAX_KEY_LENGTH = 255;

/**
 * Makes a repeated POST answer as the first did, with no second effect. The key is stored in the transaction of the
 * effect, so a repeat that arrives meanwhile waits for it, and a refused request leaves its key unused.
 */
@Injectable()
export class Idempotency {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    jobs: DailyJobs,
  ) {
    jobs.register('forget-idempotency-keys', (today) =>
      db.query('DELETE FROM idempotency_key WHERE at < $1', [instantOf(addDays(today, -KEPT_FOR_DAYS))]),
    );
  }

  handle(request: Request, response: Response, next: CallHandler): Observable<unknown> {
    const caller = textOf(response.locals, 'caller');
    const isApi = isApiRequest(request);
    const key = isApi ? request.get('Idempotency-Key') : textOf(request.body, '_key');
    if (request.method !== 'POST' || !key || caller === undefined) return next.handle();
    if (key.length > MAX_KEY_LENGTH) {
      throw invalid(['Idempotency-Key'], { en: `At most ${MAX_KEY_LENGTH} characters.`, de: 'Schlüssel zu lang.' });
    }
    const digest = digestOf([request.originalUrl, request.body]);
    const handle = () => lastValueFrom(next.handle());
    // A form that was changed after going back in the browser is a new request.
    return from(this.db.transaction(() => this.once(caller, isApi ? key : `${key} ${digest}`, digest, isApi, handle)));
  }

  private async once(caller: string, key: string, digest: string, isApi: boolean, handle: () => Promise<unknown>) {
    const which = 'WHERE caller = $1 AND key = $2';
    const claimed = await this.db.prepared(
      'INSERT INTO idempotency_key (caller, key, digest, at) VALUES ($1, $2, $3, $4) ON CONFLICT DO NOTHING RETURNING 1',
      [caller, key, digest, this.clock.now()],
    );
    if (claimed.length > 0) {
      const answer = await handle();
      if (isApi || answer instanceof Redirect) {
        await this.db.query(`UPDATE idempotency_key SET answer = $3 ${which}`, [caller, key, JSON.stringify(answer)]);
      } else {
        await this.db.query(`DELETE FROM idempotency_key ${which}`, [caller, key]);
      }
      return answer;
    }
    const [first] = await this.db.query<{ digest: string; answer: Redirect }>(
      `SELECT digest, answer FROM idempotency_key ${which}`,
      [caller, key],
    );
    if (first?.digest !== digest) {
      const phrase = { en: 'This Idempotency-Key was used for another request.', de: 'Der Schlüssel ist verbraucht.' };
      throw new Problem(422, 'idempotency-key-reused', phrase, { field: 'Idempotency-Key' });
    }
    return isApi ? first.answer : new Redirect(first.answer.location, first.answer.notice);
  }
}
