import { blake2b, blake2s, blake3 } from '@x/blake';
import type { Experiment } from '../sample.js';
import { zeros } from '../secrets.js';

/** The key is the secret. The message is long enough for BLAKE3's lanes. */
export function experiments(): Experiment[] {
  const message = zeros(2100);
  return [blake2b, blake2s, blake3].map((hash) => ({
    name: `keyed ${hash.algorithm}`,
    fixed: zeros(32),
    samples: 100_000,
    operation: (key) => hash.with({ key })(message),
  }));
}
