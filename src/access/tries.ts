import { Injectable } from '@nestjs/common';
import { Clock } from '../platform/clock';
import { DailyJobs } from '../platform/daily-jobs';
import { Database } from '../platform/database';
import { sha256 } from '../platform/digest';
import { Problem } from '../platform/problem';

export interface TryLimit {
  /** What is counted, such as `sign-in planner 192.0.2.1`. */
  name: string;
  tries: number;
  minutes: number;
}

/** Limits guessing, across all instances. A try counts before it is judged, so parallel tries gain nothing. */
@Injectable()
export class Tries {
  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
    jobs: DailyJobs,
  ) {
    jobs.register('forget-tries', () => db.query('DELETE FROM try_count WHERE until < $1', [clock.now()]));
  }

  /** Runs `guess` unless a limit is used up (429). A guess that finds something is not counted. */
  async limit<T>(limits: readonly TryLimit[], guess: () => Promise<T | undefined>): Promise<T | undefined> {
    const now = this.clock.now();
    for (const { name, tries, minutes } of limits) {
      const [counted] = await this.db.query<{ count: number; until: Date }>(
        `INSERT INTO try_count AS old VALUES ($1, 1, $3) ON CONFLICT (digest) DO UPDATE
         SET count = CASE WHEN old.until > $2 THEN old.count + 1 ELSE 1 END,
             until = CASE WHEN old.until > $2 THEN old.until ELSE $3 END
         RETURNING count, until`,
        [sha256(name), now, new Date(now.getTime() + minutes * 60_000)],
      );
      if (counted && counted.count > tries) {
        const wait = Math.ceil((counted.until.getTime() - now.getTime()) / 60_000);
        throw new Problem(429, 'too-many-tries', {
          en: `Too many wrong tries. Wait ${wait} min.`,
          de: `Zu viele Fehlversuche. Bitte ${wait} Min. warten.`,
        });
      }
    }
    const found = await guess();
    if (found !== undefined) {
      const digests = limits.map(({ name }) => sha256(name));
      await this.db.query('UPDATE try_count SET count = count - 1 WHERE digest = ANY ($1) AND count > 0', [digests]);
    }
    return found;
  }
}
