import { checkPrimeSync } from 'node:crypto';
import { describeEachEngine, rejectionCode } from '@x-tools/testkit';
import { LucPrivateKey, XtrDomain, type GenerationOptions, type GenerationProgress } from '@x/pubkey';
import { setEngines } from '@x/types';
import { describe, expect, it, onTestFinished } from 'vitest';
import { bitsOf, PUBKEY_ENGINES, seeded } from './support.js';

describeEachEngine(
  'generation',
  () => {
    it.each([
      [11, 10],
      [12, 11],
      [24, 10],
      [65, 64],
      [171, 160],
      [256, 161],
    ])('makes XTR domains with a %i-bit p and a %i-bit q', async (pBits, qBits) => {
      for (let seed = 0; seed < (pBits < 64 ? 20 : 1); seed++) {
        const domain = await XtrDomain.generate({ pBits, qBits, random: seeded(seed) });
        const { p, q } = domain;
        expect([bitsOf(p), bitsOf(q), p % 3n, q % 12n, (p * p - p + 1n) % q]).toEqual([pBits, qBits, 2n, 7n, 0n]);
        expect([checkPrimeSync(p), checkPrimeSync(q), domain.validate(3)]).toEqual([true, true, true]);
      }
    });

    it.each([
      [16, 17],
      [17, 5],
      [18, 65_537],
      [64, 5 * 7 * 11 * 13],
      [511, 17],
      [512, 2n ** 89n - 1n],
    ])('makes LUC keys of %i bits with e = %i', async (bits, e) => {
      for (let seed = 0; seed < (bits < 64 ? 30 : 2); seed++) {
        const key = await LucPrivateKey.generate({ bits, e, random: seeded(seed) });
        const { n, p, q } = key.toNumbers();
        expect([bitsOf(n), key.publicKey.e, p * q]).toEqual([bits, BigInt(e), n]);
        expect([checkPrimeSync(p), checkPrimeSync(q), p !== q, key.validate(3)]).toEqual([true, true, true, true]);
        expect(key.invert(key.publicKey.apply(n / 3n))).toBe(n / 3n);
      }
    });
  },
  PUBKEY_ENGINES,
);

describe.each([
  ['an XTR domain', (options: GenerationOptions) => XtrDomain.generate({ pBits: 256, qBits: 160, ...options }), 'qpg'],
  ['a LUC key', (options: GenerationOptions) => LucPrivateKey.generate({ bits: 512, ...options }), 'pq'],
])('generating %s', (_, generate, stages) => {
  it('depends on the generator alone, not on the engine', async () => {
    onTestFinished(() => setEngines());
    const results = [];
    for (const engine of PUBKEY_ENGINES) {
      setEngines([engine]);
      results.push((await generate({ random: seeded('same') })).toDer());
    }
    expect(results[0]).toEqual(results[1]);
    expect((await generate({})).toDer()).not.toEqual((await generate({})).toDer());
  });

  it('reports each candidate and its stage', async () => {
    const reports: GenerationProgress[] = [];
    await generate({ random: seeded('progress'), onProgress: (progress) => reports.push(progress) });
    expect([...new Set(reports.map(({ stage }) => stage))].join('')).toBe(stages);
    expect(reports.map(({ candidates }) => candidates)).toEqual(reports.map((_, i) => i + 1));
  });

  it('stops at the next candidate when it is aborted', async () => {
    const [controller, reason] = [new AbortController(), new Error('enough')];
    let reports = 0;
    const onProgress = () => ++reports === 2 && controller.abort(reason);
    await expect(generate({ signal: controller.signal, onProgress })).rejects.toBe(reason);
    await expect(generate({ signal: controller.signal, onProgress })).rejects.toBe(reason);
    expect(reports).toBe(2);
  });

  it.each([0, 0xff])('gives up on a generator that is stuck at %i', async (byte) => {
    expect(await rejectionCode(generate({ random: (length) => Buffer.alloc(length, byte) }))).toBe('INVALID_ARGUMENT');
  });

  it.each([{ signal: true }, { onProgress: 5 }, { random: 5 }, { maxBits: -1 }])('refuses %o', async (options) => {
    expect(await rejectionCode(generate(options as never))).toBe('INVALID_ARGUMENT');
  });
});

describe('the options of generation', () => {
  it('default to sound sizes', async () => {
    const domain = await XtrDomain.generate();
    const { publicKey } = await LucPrivateKey.generate();
    expect([bitsOf(domain.p), bitsOf(domain.q), publicKey.bits, publicKey.e]).toEqual([512, 256, 2048, 17n]);
  });

  it('let a timer abort the longest generations', async () => {
    const options = () => ({ signal: AbortSignal.timeout(1) });
    await expect(LucPrivateKey.generate({ bits: 16_384, ...options() })).rejects.toHaveProperty('name', 'TimeoutError');
    await expect(XtrDomain.generate({ pBits: 4096, ...options() })).rejects.toHaveProperty('name', 'TimeoutError');
  });

  it('refuse sizes past the limits, unless maxBits is raised', async () => {
    const signal = AbortSignal.abort('started');
    expect(await rejectionCode(LucPrivateKey.generate({ bits: 16_385, signal }))).toBe('LIMIT_EXCEEDED');
    expect(await rejectionCode(XtrDomain.generate({ pBits: 4097, signal }))).toBe('LIMIT_EXCEEDED');
    await expect(LucPrivateKey.generate({ bits: 16_385, maxBits: 16_385, signal })).rejects.toBe('started');
    await expect(XtrDomain.generate({ pBits: 4097, maxBits: 4097, signal })).rejects.toBe('started');
  });

  it.each([{ pBits: 160, qBits: 160 }, { pBits: 64, qBits: 9 }, { pBits: 171 }, { pBits: '512' }, 512])(
    'refuse %o for XTR',
    async (options) => expect(await rejectionCode(XtrDomain.generate(options as never))).toBe('INVALID_ARGUMENT'),
  );

  it.each([
    { bits: 15 },
    { bits: 512.5 },
    { e: 3 },
    { e: 1 },
    { e: 16 },
    { e: 21n },
    { e: '17' },
    { bits: 16, e: 65_537 },
  ])('refuse %o for LUC', async (options) =>
    expect(await rejectionCode(LucPrivateKey.generate(options as never))).toBe('INVALID_ARGUMENT'),
  );
});
