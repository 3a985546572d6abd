import { weierstrass } from '@noble/curves/abstract/weierstrass.js';
import { describeEachEngine, fromHex } from '@x-tools/testkit';
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1 } from '@x/shalg-ecdsa';
import { secp128r1, secp160k1, secp160r1 } from '@x/shalg-ecdsa/legacy';
import { sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512 } from '@x/sph-sha2';
import fc from 'fast-check';

export const MAIN_CURVES = [secp224r1, secp224k1, secp256r1, secp256k1, secp384r1, secp521r1];
export const CURVES = [secp128r1, secp160r1, secp160k1, ...MAIN_CURVES];
export const JWK_CURVES = [secp256r1, secp256k1, secp384r1, secp521r1];

export const HASHES = { 'SHA-1': sha1, 'SHA-224': sha224, 'SHA-256': sha256, 'SHA-384': sha384, 'SHA-512': sha512 };

export const UNCOMPRESSED = { compressed: false };

export function opensslName({ name }) {
  return name === 'secp256r1' ? 'prime256v1' : name;
}

/** Writes a bigint or hex digits in `size` bytes, or in more if they do not fit. */
export function bytesOf(number, size) {
  const digits = (typeof number === 'bigint' ? number : BigInt(`0x${number}`)).toString(16);
  return fromHex(digits.padStart(2 * Math.max(size, Math.ceil(digits.length / 2)), '0'));
}

export function numberOf(bytes) {
  return BigInt(`0x${Buffer.from(bytes).toString('hex')}`);
}

export function privateKeyOf(curve, number) {
  return curve.privateKey(bytesOf(number, curve.scalarSize));
}

export function pointBytes(curve, x, y) {
  return Uint8Array.of(4, ...bytesOf(x, curve.fieldSize), ...bytesOf(y, curve.fieldSize));
}

export function rawSignature(curve, r, s) {
  return Uint8Array.of(...bytesOf(r, curve.scalarSize), ...bytesOf(s, curve.scalarSize));
}

/** The digest whose leftmost bits are the number `e`. */
export function digestOf(curve, e) {
  return bytesOf(e << BigInt(8 * curve.scalarSize - curve.parameters.n.toString(2).length), curve.scalarSize);
}

/** @noble/curves' points on `curve`, from which tests build their expected values. */
export function referencePoints(curve) {
  const { p, n, a, b, gx, gy } = curve.parameters;
  return weierstrass({ p, n, a, b, Gx: gx, Gy: gy, h: 1n });
}

/** Numbers from 1 to n − 1, evenly spread. */
export function arbitraryScalar(curve) {
  const length = curve.scalarSize + 8;
  return fc
    .noBias(fc.uint8Array({ minLength: length, maxLength: length }))
    .map((bytes) => (numberOf(bytes) % (curve.parameters.n - 1n)) + 1n);
}

/** The package has no `native` engine, so choosing that one would only repeat `js`. */
export function describeCurveEngines(name, suite) {
  describeEachEngine(name, suite, ['wasm', 'js']);
}
