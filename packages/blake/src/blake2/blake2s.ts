import { IV } from '../constants.js';
import { binary } from '../generated/blake2s.js';
import { mix32 } from '../rounds.js';
import { defineBlake2, type Blake2 } from './define.js';

/** BLAKE2s (RFC 7693), with a digest of 32 bytes, as WireGuard and Noise use it. */
export const blake2s: Blake2 = /* @__PURE__ */ defineBlake2({
  name: 'BLAKE2s',
  wordSize: 4,
  rounds: 10,
  mix: mix32,
  iv: () => IV,
  binary,
  native: { name: 'blake2s256', knownWord: 0x508c5e8c, from: 4096 },
});
