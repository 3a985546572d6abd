// ECDSA itself (SEC 1, section 4.1), above the engines and below the formats.
import { equal, type Bytes, type Hash } from '@x/types';
import { bigIntToBytes, bytesToBigInt, isZero } from '@x/types/engine';
import { widen, type ByteModulus } from './byte-modulus.js';
import type { Point, SigningScalars } from './engines/arithmetic.js';
import type { Group } from './group.js';
import { NonceGenerator } from './nonce.js';
import { decompress, parityOf } from './point-format.js';
import type { RecoverableSignature, Signature } from './signature-format.js';

export function digestToScalar(order: ByteModulus, digest: Uint8Array): Bytes {
  return order.reduce(order.leftmostBits(digest));
}

export function hasHighS(order: ByteModulus, { s }: Signature): boolean {
  return order.lowerOf(s)[1] === 1;
}

/** (r, n − s) is the signature that the negated nonce would give, so its R has the other y. */
export function withLowS(order: ByteModulus, signature: RecoverableSignature): RecoverableSignature {
  const [s, negated] = order.lowerOf(signature.s);
  return { r: signature.r, s, recoveryId: signature.recoveryId ^ negated };
}

function recoveryIdOf(order: ByteModulus, { x, y }: Point): number {
  return parityOf(y) + (order.holds(widen(x, order.size)) ? 0 : 2);
}

/** Gives `undefined` when r or s comes out as zero, and another nonce is needed. */
export function signWithNonce(
  { order, arithmetic }: Group,
  { privateKey, nonce, digest }: Omit<SigningScalars, 'r'>,
): RecoverableSignature | undefined {
  const point = arithmetic.multiplyBase(nonce);
  if (!point) return undefined;
  const r = order.reduce(point.x);
  const s = arithmetic.solveForS({ privateKey, nonce, digest, r });
  return isZero(r) || isZero(s) ? undefined : { r, s, recoveryId: recoveryIdOf(order, point) };
}

export function signDeterministically(
  group: Group,
  privateKey: Uint8Array,
  digestBytes: Uint8Array,
  hash: Hash,
  extraEntropy?: Uint8Array,
): RecoverableSignature {
  const digest = digestToScalar(group.order, digestBytes);
  const seed = extraEntropy ? [privateKey, digest, extraEntropy] : [privateKey, digest];
  const nonces = new NonceGenerator(hash, group.order, seed);
  let signature: RecoverableSignature | undefined;
  while (!signature) {
    const nonce = nonces.next();
    signature = signWithNonce(group, { privateKey, nonce, digest });
    nonce.fill(0);
  }
  nonces.wipe();
  return signature;
}

/** A recovery id is checked too, so that a verified signature cannot recover to another key. */
export function verifySignature(
  { order, arithmetic }: Group,
  publicPoint: Point,
  signature: Signature | RecoverableSignature,
  digest: Uint8Array,
): boolean {
  const { r, s } = signature;
  const point = arithmetic.combinePublic(digestToScalar(order, digest), r, publicPoint, s);
  if (!point || !equal(order.reduce(point.x), r)) return false;
  return !('recoveryId' in signature) || signature.recoveryId === recoveryIdOf(order, point);
}

/** Solves for the public point, (s · R − digest · G) / r (SEC 1, section 4.1.6). */
export function recoverPoint(group: Group, signature: RecoverableSignature, digest: Uint8Array): Point | undefined {
  const { field, order, arithmetic } = group;
  const { p, n } = group.definition.parameters;
  const { r, s, recoveryId } = signature;
  const x = bytesToBigInt(r) + (recoveryId & 2 ? n : 0n);
  const point = x < p ? decompress(group, bigIntToBytes(x, field.size), recoveryId & 1) : undefined;
  return point && arithmetic.combinePublic(order.negate(digestToScalar(order, digest)), s, point, r);
}
