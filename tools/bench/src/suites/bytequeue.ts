import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { ByteQueue } from '@x/bytequeue';
import { BufferList } from 'bl';
import type { Comparison } from '../comparison.js';

const PUT_SIZE = 100;
const GET_SIZE = 64;
const piece = randomBytes(PUT_SIZE);

/** The same work for both: after each burst of puts, all whole gets are taken. Returns a sum of what was read. */
function throughQueue(puts: number, burst: number): number {
  const queue = new ByteQueue();
  let sum = 0;
  for (let done = 0; done < puts; done += burst) {
    for (let i = 0; i < burst; i++) queue.put(piece);
    while (queue.size >= GET_SIZE) sum += queue.get(GET_SIZE)[GET_SIZE - 1];
  }
  return sum;
}

function throughBufferList(puts: number, burst: number): number {
  const list = new BufferList();
  let sum = 0;
  for (let done = 0; done < puts; done += burst) {
    for (let i = 0; i < burst; i++) list.append(piece);
    while (list.length >= GET_SIZE) {
      sum += list.slice(0, GET_SIZE)[GET_SIZE - 1];
      list.consume(GET_SIZE);
    }
  }
  return sum;
}

function againstBufferList(pattern: string, burst: number): Comparison {
  const puts = 10_000;
  return {
    work: `ByteQueue: 100 B puts, 64 B gets, ${pattern}`,
    target: 2,
    bytes: puts * PUT_SIZE,
    prepare() {
      assert.equal(throughQueue(puts, burst), throughBufferList(puts, burst));
      return { ours: () => throughQueue(puts, burst), peers: { bl: () => throughBufferList(puts, burst) } };
    },
  };
}

/** Fills a queue, then indexes its far end, ungets and drains it: the operations that a long queue could slow. */
function fillAndDrain(puts: number): number {
  const queue = new ByteQueue();
  for (let i = 0; i < puts; i++) queue.put(piece);
  let sum = 0;
  while (!queue.isEmpty) {
    sum += queue.at(-1) ?? 0;
    queue.unget(queue.get(1)).skip(PUT_SIZE);
  }
  return sum;
}

export const comparisons: Comparison[] = [
  againstBufferList('in turn', 1),
  againstBufferList('in bursts of 1,000', 1000),
  {
    work: 'ByteQueue: 10 MB, filled and drained',
    target: 0.8,
    bytes: 100_000 * PUT_SIZE,
    prepare() {
      const tenSmall = (): number => Array.from({ length: 10 }, () => fillAndDrain(10_000)).reduce((a, b) => a + b);
      assert.equal(fillAndDrain(100_000), tenSmall());
      return { ours: () => fillAndDrain(100_000), peers: { 'ten queues of 1 MB': tenSmall } };
    },
  },
];
