import { expect, it } from 'vitest';
import { largestT, welchT } from '../src/statistics.js';

const samplesOf = (fixed, random) => ({
  times: Float64Array.from([...fixed, ...random]),
  classes: Uint8Array.from([...fixed.map(() => 0), ...random.map(() => 1)]),
});
const noise = Array.from({ length: 1000 }, (_, i) => 100 + ((i * 7) % 10));

it("gives Welch's t", () => {
  // Means 2 and 6, variances 1 and 4, three timings each.
  expect(welchT(samplesOf([1, 2, 3], [4, 6, 8]))).toBeCloseTo(-4 / Math.sqrt(1 / 3 + 4 / 3), 12);
});

it('sees no difference between like classes', () => {
  expect(largestT(samplesOf(noise, noise.toReversed()))).toBe(0);
});

it('finds a small difference that one long pause hides', () => {
  const samples = samplesOf(
    [...noise, 1e6],
    noise.map((time) => time + 2),
  );
  expect(Math.abs(welchT(samples))).toBeLessThan(2);
  expect(largestT(samples)).toBeGreaterThan(10);
});

it('finds classes that do not overlap at all', () => {
  expect(
    largestT(
      samplesOf(
        noise,
        noise.map((time) => time * 2),
      ),
    ),
  ).toBeGreaterThan(100);
});
