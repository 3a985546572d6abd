import { expect, it } from 'vitest';
import { sandbox } from './harness.js';

const { ok, peak } = sandbox();

it('sign and verify stream a file under an Ed25519 key', () => {
  ok('xcrypto keygen --curve ed25519 -o key');
  const zeros = 'head -c 300M /dev/zero';
  const { stdout, mebibytes } = peak(
    `${zeros} | xcrypto sign -k key -o sig && ${zeros} | xcrypto verify -k key -s sig`,
  );
  expect(stdout).toBe('Verified OK\n');
  expect(mebibytes).toBeLessThan(128);
});
