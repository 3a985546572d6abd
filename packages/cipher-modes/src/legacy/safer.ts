import { binary } from '../generated/safer.js';
import { defineLegacyCipher, type LegacyBlockCipher } from './block-cipher.js';
import { expandSaferKey, jsSafer } from './safer-js.js';

function defineSafer(variant: 'K' | 'SK', shortKeyRounds: number): LegacyBlockCipher {
  return defineLegacyCipher({
    algorithm: `SAFER-${variant}`,
    minKeySize: 8,
    maxRounds: 13,
    defaultRounds: (keySize) => (keySize === 8 ? shortKeyRounds : 10),
    expand: (key, rounds) => expandSaferKey(key, rounds, variant === 'SK'),
    js: jsSafer,
    wasm: binary,
  });
}

/**
 * SAFER K-64 or K-128, by the size of the key: 8 bytes, with 6 rounds by default, or 16, with 10.
 * Weak: its key schedule has a known flaw, 8-byte keys can be searched, and its 8-byte blocks collide. Use `aes`.
 */
export const saferK: LegacyBlockCipher = /* @__PURE__ */ defineSafer('K', 6);

/**
 * SAFER SK-64 or SK-128, by the size of the key: 8 bytes, with 8 rounds by default, or 16, with 10.
 * Weak: 8-byte keys can be searched, and its 8-byte blocks collide after some gigabytes under one key. Use `aes`.
 */
export const saferSK: LegacyBlockCipher = /* @__PURE__ */ defineSafer('SK', 8);
