import { createRequire } from 'node:module';

export const built = (path) => createRequire(import.meta.url)(`../dist/src/${path}.js`);

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function milliseconds(work) {
  const began = performance.now();
  await work();
  return performance.now() - began;
}

/** The median time of each piece of work. They take turns, so that a busy moment of the machine hits all alike. */
export async function inTurns(rounds, ...works) {
  const times = works.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, work] of works.entries()) times[index].push(await milliseconds(() => work(round)));
  }
  return times.map(median);
}
