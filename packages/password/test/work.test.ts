// What all the costly calls share: progress, aborts, the queue, and their memory.
import { argon2id, bcrypt, hashPassword, scrypt, verifyPassword } from '@x/password';
import { bcryptPbkdf } from '@x/password/hazmat';
import { shaCrypt } from '@x/shalg-auth';
import { setEngines } from '@x/types';
import { describeEachEngine, rejectionCode } from '@x-tools/testkit';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DEFAULT_COST } from '../src/argon2/cost.js';
import { workspaceSize } from '../src/argon2/derive.js';
import { enqueue } from '../src/work/queue.js';

const MiB = 2 ** 20;
const DJANGO = 'pbkdf2_sha256$9000$saltsalt$b1sSN7v0pV6yqCwkohsSs5IT/7joKePbt3l5oxs1ch4=';
const MEMORY_HARD = {
  argon2id: (options?) => argon2id('sesame', 'saltsalt', { memory: 1024, ...options }),
  scrypt: (options?) => scrypt('sesame', 'salt', { logN: 9, p: 2, ...options }),
};
const CALLS = {
  ...MEMORY_HARD,
  hashPassword: (options) => hashPassword('sesame', { memory: 1024, ...options }),
  bcrypt: (options) => bcrypt('sesame', { cost: 5, ...options }),
  bcryptPbkdf: (options) => bcryptPbkdf('sesame', 'salt', { rounds: 2, length: 33, ...options }),
  'verifyPassword in two forms': (options) => verifyPassword('e\u0301', DJANGO, options),
  'verifyPassword in the first form': (options) => verifyPassword('e\u0301', shaCrypt('\u00e9'), options),
};

describeEachEngine('a costly call', () => {
  it.each(Object.entries(CALLS))('%s reports progress that rises to 1', async (_, call) => {
    const reports = [];
    await call({ onProgress: (done) => reports.push(done) });
    expect(reports.length).toBeGreaterThan(2);
    expect(reports).toEqual(reports.toSorted((a, b) => a - b));
    expect([reports[0] < 0.5, reports.at(-1)]).toEqual([true, 1]);
  });

  it.each(Object.entries(CALLS))('%s stops when aborted', async (_, call) => {
    await expect(call({ signal: AbortSignal.abort('early') })).rejects.toBe('early');
    const controller = new AbortController();
    const onProgress = vi.fn(() => controller.abort('midway'));
    await expect(call({ signal: controller.signal, onProgress })).rejects.toBe('midway');
    expect(onProgress).toHaveBeenCalledTimes(1);
  });

  it('lets a timer abort it', async () => {
    const signal = AbortSignal.timeout(20);
    await expect(hashPassword('a', { memory: 64, iterations: 250_000, signal })).rejects.toThrow(/timeout/);
  });

  it('gives calls that overlap their own results', async () => {
    const derive = (i) => argon2id(`password ${i}`, 'saltsalt', { memory: 2048, iterations: 1 });
    const together = await Promise.all([0, 1, 2, 3, 4].map(derive));
    for (const [i, key] of together.entries()) expect(await derive(i)).toEqual(key);
  });
});

describe.each(Object.entries(MEMORY_HARD))('the memory of %s', (_, call) => {
  const refuse = (target) =>
    new Proxy(target, {
      construct() {
        throw new RangeError('Array buffer allocation failed');
      },
    });
  let expected;

  beforeEach(async () => {
    setEngines(['wasm']);
    expected = await call();
  });
  afterEach(() => {
    vi.unstubAllGlobals();
    vi.restoreAllMocks();
    setEngines();
  });

  it('is its own, and is wiped after an end or an abort', async () => {
    const grow = vi.spyOn(WebAssembly.Memory.prototype, 'grow');
    const isBlank = (memory) => new Uint8Array(memory.buffer).every((byte) => byte === 0);
    const stopAt = (limit) => (done) => {
      if (done < limit) return;
      expect(isBlank(grow.mock.contexts.at(-1))).toBe(false);
      throw new Error('stop');
    };
    await call();
    for (const limit of [0, 0.1, 0.7]) await expect(call({ onProgress: stopAt(limit) })).rejects.toThrow('stop');
    expect(new Set(grow.mock.contexts).size).toBe(4);
    expect(grow.mock.contexts.every(isBlank)).toBe(true);
  });

  it('comes from a plain buffer if WebAssembly has none, and is otherwise LIMIT_EXCEEDED', async () => {
    vi.spyOn(WebAssembly.Memory.prototype, 'grow').mockImplementation(() => {
      throw new RangeError('WebAssembly.Memory.grow(): Unable to grow instance memory');
    });
    expect(await call()).toEqual(expected);
    setEngines(['wasm'], { strict: true });
    expect(await rejectionCode(call())).toBe('LIMIT_EXCEEDED');
    setEngines(['js']);
    vi.stubGlobal('ArrayBuffer', refuse(ArrayBuffer));
    expect(await rejectionCode(call())).toBe('LIMIT_EXCEEDED');
  });
});

describe('the queue', () => {
  async function mostAtOnce(demand) {
    let [running, most] = [0, 0];
    const work = async () => {
      most = Math.max(most, ++running);
      await new Promise((resolve) => setTimeout(resolve, 2));
      running--;
    };
    await Promise.all(Array.from({ length: 12 }, () => enqueue(demand, undefined, work)));
    return most;
  }

  it.each([
    [64, false, 4],
    [64, true, 2],
    [100, false, 2],
    [1024, false, 1],
  ])('runs calls of %i MiB (on this thread: %s) %i at a time', async (size, onThisThread, most) => {
    expect(await mostAtOnce({ memory: size * MiB, onThisThread })).toBe(most);
  });

  it('finds room for four default hashes, or two of scrypt, with their working blocks', async () => {
    const memory = workspaceSize(DEFAULT_COST);
    expect(memory).toBeGreaterThan(64 * MiB);
    expect(await mostAtOnce({ memory, onThisThread: false })).toBe(4);
    expect(await mostAtOnce({ memory: 128 * 8 * (2 ** 17 + 2), onThisThread: false })).toBe(2);
  });

  it('holds 100 logins to two workspaces at a time', async () => {
    setEngines(['wasm']);
    const running = new Set();
    let most = 0;
    const logIn = (_, i) => {
      const onProgress = () => (most = Math.max(most, running.add(i).size));
      return hashPassword('a', { memory: 256, onProgress }).then(() => running.delete(i));
    };
    await Promise.all(Array.from({ length: 100 }, logIn)).finally(() => setEngines());
    expect(most).toBeLessThanOrEqual(2);
  });

  it('lets a waiting call leave at once, and goes on after a failure', async () => {
    const whole = { memory: 256 * MiB, onThisThread: false };
    let fail;
    const first = enqueue(whole, undefined, () => new Promise((_, reject) => (fail = reject)));
    const controller = new AbortController();
    const second = hashPassword('a', { signal: controller.signal });
    const third = enqueue(whole, undefined, async () => 'ran');
    controller.abort('gone');
    await expect(second).rejects.toBe('gone');
    fail('broken');
    await expect(first).rejects.toBe('broken');
    expect(await third).toBe('ran');
  });
});
