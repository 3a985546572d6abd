import type { Contender, Contenders } from './comparison.js';

export interface Measurement {
  peer: string;
  /** The median, over the rounds, of our throughput divided by the peer's in the same round. */
  ratio: number;
  /** Median seconds per operation. */
  ours: number;
  theirs: number;
}

const BATCH_SECONDS = 0.025;
const WARM_UP_SECONDS = 0.3;
const ROUNDS = 31;
const SLOW_ROUNDS = 7;

/** Holds each result, so that the compiler cannot drop the work. */
export let lastResult: unknown;

async function timeBatch(contender: Contender, count: number): Promise<number> {
  if (typeof contender !== 'function') return contender.time(count);
  const start = performance.now();
  for (let i = 0; i < count; i++) {
    lastResult = contender();
    if (lastResult instanceof Promise) await lastResult;
  }
  return (performance.now() - start) / 1000;
}

/** Warms `contender` up, and finds how many operations fill a batch. */
async function calibrate(contender: Contender): Promise<number> {
  let count = 1;
  for (let spent = 0; spent < WARM_UP_SECONDS;) {
    const seconds = await timeBatch(contender, count);
    spent += seconds;
    count = Math.ceil(count * Math.min(4, BATCH_SECONDS / seconds));
  }
  return count;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** Times the contenders in turn, round after round, so that a noisy machine slows them alike. */
export async function measure({ ours, peers }: Contenders, slow = false): Promise<Measurement> {
  const entrants = [];
  for (const [name, contender] of [['ours', ours] as const, ...Object.entries(peers)]) {
    entrants.push({ name, contender, count: await calibrate(contender), times: [] as number[] });
  }
  for (let round = 0; round < (slow ? SLOW_ROUNDS : ROUNDS); round++) {
    // Whoever runs next pays for the garbage of the one before, so the order alternates.
    for (const { contender, count, times } of round % 2 ? entrants.toReversed() : entrants) {
      times.push((await timeBatch(contender, count)) / count);
    }
  }
  const [us, ...others] = entrants;
  const [best] = others.sort((a, b) => median(a.times) - median(b.times));
  const ratio = median(us.times.map((time, round) => best.times[round] / time));
  return { peer: best.name, ratio, ours: median(us.times), theirs: median(best.times) };
}
