import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { Batches } from './batches';

it('gives each job its own result, from a batch that began after it came', async () => {
  const property = fc.asyncProperty(fc.array(fc.nat(3), { maxLength: 12 }), async (delays) => {
    let clock = 0;
    const batches = new Batches(async (jobs) => {
      const began = ++clock;
      await sleep(1);
      return jobs.map((job) => ({ job, began }));
    });
    await Promise.all(
      delays.map(async (delay, job) => {
        await sleep(delay);
        const came = ++clock;
        const result = await batches.add(job);
        expect(result.job).toBe(job);
        expect(result.began).toBeGreaterThan(came);
      }),
    );
  });
  await fc.assert(property, { numRuns: 30 });
});

it('fails the jobs of a failed batch, and goes on', async () => {
  const batches = new Batches(async (jobs) => (jobs.includes('bad') ? Promise.reject(new Error('refused')) : jobs));
  const outcomes = await Promise.allSettled([batches.add('bad'), batches.add('beside')]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(await batches.add('later')).toBe('later');
});

it('does not wait for ever for a batch that hangs', async () => {
  const batches = new Batches((jobs) =>
    jobs.includes('hangs') ? new Promise(() => undefined) : Promise.resolve(jobs),
  );
  void batches.add('hangs');
  await sleep(5);
  expect(await batches.add('next')).toBe('next');
});
