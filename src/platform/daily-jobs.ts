import { Injectable, type OnModuleDestroy } from '@nestjs/common';
import type { Day } from '../values/day';
import { Clock } from './clock';
import { Database } from './database';
import { log } from './log';

const LOOK_EVERY_MS = 60_000;

/** Work that is done once a day by one instance. Days may have been missed, so a job catches up by itself. */
@Injectable()
export class DailyJobs implements OnModuleDestroy {
  private readonly jobs = new Map<string, (today: Day) => Promise<unknown>>();
  private readonly chores = new Map<string, () => Promise<unknown>>();
  private timer?: NodeJS.Timeout;
  private running = Promise.resolve();

  constructor(
    private readonly db: Database,
    private readonly clock: Clock,
  ) {}

  register(name: string, job: (today: Day) => Promise<unknown>): void {
    this.jobs.set(name, job);
  }

  /** Runs on every instance at each look, about once a minute, after the jobs. It must share its work out itself. */
  registerChore(name: string, chore: () => Promise<unknown>): void {
    this.chores.set(name, chore);
  }

  /** Each job runs in the transaction that records its day, so one that fails is tried again. */
  async runDue(onFailure?: (error: unknown, name: string) => void): Promise<void> {
    const today = this.clock.today();
    const daily = [...this.jobs].map(([name, job]) => [name, () => this.onceOn(today, name, job)] as const);
    for (const [name, work] of [...daily, ...this.chores]) {
      try {
        await work();
      } catch (error) {
        if (!onFailure) throw error;
        onFailure(error, name);
      }
    }
  }

  private onceOn(today: Day, name: string, job: (today: Day) => Promise<unknown>): Promise<void> {
    return this.db.transaction(async () => {
      const claimed = await this.db.query(
        `INSERT INTO job_run AS run VALUES ($1, $2)
         ON CONFLICT (name) DO UPDATE SET day = $2 WHERE run.day <> $2 RETURNING 1`,
        [name, today],
      );
      if (claimed.length > 0) await job(today);
    });
  }

  start(): void {
    const look = () => {
      this.running = this.running.then(() => this.runDue((err, job) => log.error({ err, job }, 'A daily job failed')));
    };
    look();
    this.timer = setInterval(look, LOOK_EVERY_MS);
  }

  async onModuleDestroy(): Promise<void> {
    clearInterval(this.timer);
    await this.running;
  }
}
