import { aes, gcmAead } from '@x/cipher-modes';
import { sha256 } from '@x/sph-sha2';
import { equal, randomBytes } from '@x/types';
import type { Experiment } from '../sample.js';
import { zeros } from '../secrets.js';

/** The fixed guess is wrong only in its last byte; a random one is nearly always wrong in its first. */
export function experiments(): Experiment[] {
  const nearMiss = (tag: Uint8Array): Uint8Array => tag.map((byte, i) => (i === tag.length - 1 ? ~byte : byte));
  const tag = sha256('');
  const hasher = sha256.create();
  const aead = gcmAead(aes(randomBytes(32)));
  const nonce = zeros(12);
  const openForgery = (guess: Uint8Array): unknown => {
    try {
      return aead.decrypt(nonce, guess);
    } catch (error) {
      return error;
    }
  };
  const leakyEqual = (guess: Uint8Array): boolean => {
    for (let i = 0; i < tag.length; i++) if (guess[i] !== tag[i]) return false;
    return true;
  };
  const common = { fixed: nearMiss(tag), samples: 500_000 };
  return [
    { ...common, name: 'tag comparison: equal', operation: (guess) => equal(guess, tag) },
    { ...common, name: 'tag comparison: Hasher.verify', operation: (guess) => hasher.verify(guess) },
    { ...common, name: 'tag comparison: GCM', fixed: nearMiss(aead.encrypt(nonce, '')), operation: openForgery },
    { ...common, name: 'control: a comparison that stops early', control: true, operation: leakyEqual },
  ];
}
