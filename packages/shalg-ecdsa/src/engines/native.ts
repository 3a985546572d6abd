import type * as NodeCrypto from 'node:crypto';
import { base64url } from '@x/encoding';
import { bigIntToBytes, concatAll, nativeEngine, utf8, type EngineLoader } from '@x/types/engine';

/** Checks r ‖ s against a message, which it hashes with the curve's default hash. */
export type NativeVerify = (signature: Uint8Array, message: Uint8Array) => boolean;

/** Imports a point, given as x and y. */
export type NativeVerifier = (x: Uint8Array, y: Uint8Array) => NativeVerify;

/** RFC 6979, section A.2.5: the signature of "sample" with SHA-256. */
const KNOWN_ANSWER = {
  x: 0x60fed4ba255a9d31c961eb74c6356d68c049b8923b61fa6ce669622e60f29fb6n,
  y: 0x7903fe1008b8bc99a41ae9e95628bc64f2f1b20c2d7e9f5177a3c294d4462299n,
  r: 0xefd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716n,
  s: 0xf7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8n,
};

/**
 * Verifying on P-256, for which OpenSSL has assembly. Elsewhere it is slower than `wasm`; its signatures are not
 * deterministic; and it takes no digest in place of a message.
 */
export const nativeP256: EngineLoader<NativeVerifier> = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind:
    (crypto: typeof NodeCrypto): NativeVerifier =>
    (x, y) => {
      const jwk = { kty: 'EC', crv: 'P-256', x: base64url.encode(x), y: base64url.encode(y) };
      const key = { key: crypto.createPublicKey({ key: jwk, format: 'jwk' }), dsaEncoding: 'ieee-p1363' } as const;
      return (signature, message) => crypto.verify('sha256', message, key, signature);
    },
  probe(importPoint) {
    const [x, y, r, s] = Object.values(KNOWN_ANSWER).map((number) => bigIntToBytes(number));
    const verify = importPoint(x, y);
    return verify(concatAll([r, s]), utf8('sample')) && !verify(concatAll([r, s]), utf8('test'));
  },
});
