/** How long a batch that is under way holds the next one back. */
const PATIENCE_MS = 50;

/** One result for each job, in their order. */
export type BatchWork<Job, Result> = (jobs: readonly Job[]) => Promise<readonly (Result | Promise<Result>)[]>;

interface Waiting<Job, Result> {
  job: Job;
  resolve: (result: Result | Promise<Result>) => void;
  reject: (error: unknown) => void;
}

/**
 * Does the jobs that arrive together in one go. A job never joins a batch that has begun, so its result is no older
 * than its call. One that comes alone waits for nothing.
 */
export class Batches<Job, Result> {
  private readonly waiting: Waiting<Job, Result>[] = [];
  private isRunning = false;

  constructor(
    private readonly work: BatchWork<Job, Result>,
    private readonly maxJobs = 100,
  ) {}

  add(job: Job): Promise<Result> {
    if (!this.isRunning) void this.drain();
    return new Promise((resolve, reject) => this.waiting.push({ job, resolve, reject }));
  }

  private async drain(): Promise<void> {
    this.isRunning = true;
    do {
      await new Promise((resolve) => setImmediate(resolve));
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, PATIENCE_MS);
        void this.settle(this.waiting.splice(0, this.maxJobs)).then(() => {
          clearTimeout(timer);
          resolve();
        });
      });
    } while (this.waiting.length > 0);
    this.isRunning = false;
  }

  private async settle(batch: readonly Waiting<Job, Result>[]): Promise<void> {
    try {
      const results = await this.work(batch.map(({ job }) => job));
      batch.forEach(({ resolve }, index) => resolve(results[index] as Result));
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }
}
