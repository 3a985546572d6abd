import type * as NodeCrypto from 'node:crypto';
import { CryptoError, type Bytes } from '@x/types';
import { nativeEngine } from '@x/types/engine';

/**
 * The cost of scrypt (RFC 7914). It takes 128 · `r` · 2^`logN` bytes of memory, and time in proportion to `p` too.
 * Past 1 GiB or a `p` of 16, whoever decrypts has to raise `maxMemory` or `maxParallelism`.
 */
export interface ScryptCost {
  /** log₂N; 17 by default. */
  logN: number;
  /** The block size; 8 by default. */
  r: number;
  /** The parallelism, which runs in sequence here; 1 by default. */
  p: number;
}

interface ScryptParameters {
  N: number;
  r: number;
  p: number;
  maxmem: number;
}

const native = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind: (crypto: typeof NodeCrypto) => crypto,
  // The first vector of RFC 7914, section 12.
  probe: (crypto) =>
    typeof crypto.scrypt === 'function' &&
    crypto.scryptSync('', '', 8, { N: 16, r: 1, p: 1 }).toString('hex') === '77d6576238657b20',
});

/** The bytes of scrypt's table, which is nearly all of its memory. */
export function scryptMemory({ logN, r }: ScryptCost): number {
  return 128 * r * 2 ** logN;
}

type Derive = (password: Uint8Array, salt: Uint8Array, length: number, cost: ScryptParameters) => Promise<Uint8Array>;

async function chooseEngine(): Promise<Derive> {
  const crypto = native();
  if (crypto) {
    return (password, salt, length, cost) =>
      new Promise((resolve, reject) =>
        crypto.scrypt(password, salt, length, cost, (error, key) => (error ? reject(error) : resolve(key))),
      );
  }
  const { scryptAsync } = await import('@noble/hashes/scrypt.js').catch((cause: unknown) => {
    throw new CryptoError('UNSUPPORTED', 'this runtime has no scrypt, and @noble/hashes did not load', { cause });
  });
  return (password, salt, length, cost) => scryptAsync(password, salt, { ...cost, dkLen: length });
}

/** Derives a key without blocking the event loop: on Node's thread pool, or else in short turns. */
export async function scrypt(password: Uint8Array, salt: Uint8Array, length: number, cost: ScryptCost): Promise<Bytes> {
  const derive = await chooseEngine();
  const { logN, r, p } = cost;
  const memory = scryptMemory(cost);
  try {
    // The callers have applied their own limit, so `maxmem` only has to leave room for the working blocks.
    const key = await derive(password, salt, length, { N: 2 ** logN, r, p, maxmem: memory + 256 * r * (p + 2) });
    const copy = new Uint8Array(key);
    key.fill(0);
    return copy;
  } catch (cause) {
    throw new CryptoError('LIMIT_EXCEEDED', `this runtime cannot give scrypt ${memory} bytes of memory`, { cause });
  }
}
