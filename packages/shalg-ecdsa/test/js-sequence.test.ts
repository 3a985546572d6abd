import { p256, secp256k1 } from '@x/shalg-ecdsa';
import { withEngine } from '@x-tools/testkit';
import { afterEach, expect, it, vi } from 'vitest';
import { ProjectiveCurve } from '../src/engines/projective.js';
import { privateKeyOf } from './support.js';

afterEach(() => vi.restoreAllMocks());

it.each([p256, secp256k1])('the js engine of $name adds and doubles in one sequence, whatever the secret', (curve) => {
  const { n } = curve.parameters;
  const other = curve.generateKey().publicKey.toBytes({ compressed: false });
  let steps;
  for (const name of ['add', 'double']) {
    const original = ProjectiveCurve.prototype[name];
    vi.spyOn(ProjectiveCurve.prototype, name).mockImplementation(function (point, operand) {
      // A point at infinity, or with z = 1, would be quicker to compute with.
      const isShort = [point, operand].some((each) => Array.isArray(each) && each[2] * each[2] < 2n ** 256n);
      steps.push(`${name} ${name === 'double' ? operand : ''} ${isShort}`);
      return original.call(this, point, operand);
    });
  }
  const sequences = [1n, 1n, 2n, 1n << 200n, (1n << 255n) - 1n, n / 3n, n - 1n].map((number) => {
    const key = privateKeyOf(curve, number);
    steps = [];
    withEngine('js', () => [key.publicKey, key.sign('abc'), key.agree(other)]);
    return steps.join();
  });
  expect(steps.length).toBeGreaterThan(200);
  expect(new Set(sequences.slice(1)).size).toBe(1); // The first run fills the base point's table.
});
