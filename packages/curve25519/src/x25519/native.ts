import { concat, equal, type Bytes } from '@x/types';
import { nativeEngine, type EngineLoader } from '@x/types/engine';
import { writeNumber } from '../numbers.js';
import { BASE_U, SIZE } from '../parameters.js';
import type { X25519Engine } from './engine.js';
import { hasSmallOrder } from './js.js';

interface NodeCrypto {
  createPrivateKey(input: { key: Uint8Array; format: 'der'; type: 'pkcs8' }): object;
  createPublicKey(input: { key: object; format: 'jwk' }): object;
  diffieHellman(keys: { privateKey: object; publicKey: object }): Uint8Array;
}

/** The PKCS #8 of an X25519 key, up to its 32 bytes (RFC 8410, section 7). */
const PKCS8_START = [0x30, 46, 2, 1, 0, 0x30, 5, 6, 3, 0x2b, 0x65, 0x6e, 4, 34, 4, 32];

/** X25519(9, 9): the first step of the iterated test of RFC 7748, section 5.2, read as a number. */
const KNOWN_ANSWER = 0x7930ae1103e8603c784b85b67bb897789f27b72b3e0b35a1bcd727627a8e2c42n;

function base64url(bytes: Bytes): string {
  const base64 = btoa(String.fromCharCode.apply(null, bytes as unknown as number[]));
  return base64.slice(0, -1).replace(/[+/]/g, (digit) => (digit === '+' ? '-' : '_'));
}

/** Imports each key once, for as long as its array lives. */
function importedOnce(importKey: (bytes: Bytes) => object): (bytes: Bytes) => object {
  const imported = new WeakMap<Bytes, object>();
  return (bytes) => {
    let key = imported.get(bytes);
    if (!key) imported.set(bytes, (key = importKey(bytes)));
    return key;
  };
}

function bind(crypto: NodeCrypto): X25519Engine {
  // A JWK is read much faster, but would leave the secret in a string, which cannot be wiped.
  const privateKeyOf = importedOnce((secret) => {
    const key = concat(new Uint8Array(PKCS8_START), secret);
    try {
      return crypto.createPrivateKey({ key, format: 'der', type: 'pkcs8' });
    } finally {
      key.fill(0);
    }
  });
  const publicKeyOf = importedOnce((u) =>
    crypto.createPublicKey({ key: { kty: 'OKP', crv: 'X25519', x: base64url(u) }, format: 'jwk' }),
  );
  function multiply(secret: Bytes, u: Bytes): Bytes {
    try {
      const shared = crypto.diffieHellman({ privateKey: privateKeyOf(secret), publicKey: publicKeyOf(u) });
      const copy = new Uint8Array(shared);
      shared.fill(0);
      return copy;
    } catch (error) {
      // Each runtime refuses an all-zero result with an error of its own, so the key is tested, not the error.
      if (hasSmallOrder(u)) return new Uint8Array(SIZE);
      throw error;
    }
  }
  const base = writeNumber(BigInt(BASE_U));
  return { provider: 'native', multiply, multiplyBase: (secret) => multiply(secret, base) };
}

export const native: EngineLoader<X25519Engine> = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind,
  probe: (engine) => equal(engine.multiplyBase(writeNumber(BigInt(BASE_U))), writeNumber(KNOWN_ANSWER)),
});
