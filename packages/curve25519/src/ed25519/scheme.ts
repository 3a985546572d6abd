// Ed25519 itself (RFC 8032, section 5.1), above the engines. Every rule on what is accepted stands here, once.
import { sha512 } from '@x/sph-sha2';
import { CryptoError, equal, type Bytes } from '@x/types';
import { allocate } from '@x/types/engine';
import { writeNumber } from '../numbers.js';
import { ORDER, P, SIZE } from '../parameters.js';
import type { EdwardsEngine, Point } from './engine.js';
import type { ExpandedSeed } from './expand.js';

/** The y of two points of order 8. It solves d · y⁴ + 2y² = 1, which says that their doubles have y = 0. */
const ORDER_EIGHT_Y = 0x05fc536d880238b13933c6d305acdfd5f098eff289f4c345b027b2c28f95e826n;
/** R and the public key come before the message in the hash. */
const HEAD = 2 * SIZE;

interface Bounds {
  prime: Bytes;
  order: Bytes;
  /** The eight points of orders 1, 2, 4 and 8 have five values of y among them. */
  smallOrderYs: Bytes[];
}

let knownBounds: Bounds | undefined;

function bounds(): Bounds {
  return (knownBounds ??= {
    prime: writeNumber(P),
    order: writeNumber(ORDER),
    smallOrderYs: [1n, P - 1n, 0n, ORDER_EIGHT_Y, P - ORDER_EIGHT_Y].map(writeNumber),
  });
}

/** Gives a number of the sign of `a` − `b`. They are public. `topMask` picks the bits of `a`'s last byte that count. */
function compare(a: Uint8Array, b: Uint8Array, topMask = 0xff): number {
  let difference = (a[SIZE - 1] & topMask) - b[SIZE - 1];
  for (let i = SIZE - 2; i >= 0 && difference === 0; i--) difference = a[i] - b[i];
  return difference;
}

function hasSmallOrder(encoded: Uint8Array): boolean {
  return bounds().smallOrderYs.some((y) => compare(encoded, y, 0x7f) === 0);
}

function invalidPoint(fault: string): CryptoError {
  return new CryptoError('INVALID_KEY', `an ed25519 public key must ${fault}`);
}

/** Validates a public key, and keeps `encoded`. */
export function decodePoint(engine: EdwardsEngine, encoded: Bytes): Point {
  if (compare(encoded, bounds().prime, 0x7f) >= 0) throw invalidPoint('be canonical, with its y below 2^255 − 19');
  if (hasSmallOrder(encoded)) throw invalidPoint('not have small order, for anyone could sign under it');
  const x = engine.solveForX(encoded);
  if (!x) throw invalidPoint('be a point on the curve, and this is not');
  return { encoded, x };
}

/**
 * Signs the message that `pieces` make up. It is hashed twice, so it is copied first: if another thread or a pending
 * read changed it in between, one nonce would sign two messages, and the two signatures would give away the key.
 */
export function sign(
  engine: EdwardsEngine,
  seed: ExpandedSeed,
  publicKey: Bytes,
  pieces: readonly Uint8Array[],
): Bytes {
  const input = allocate(pieces.reduce((total, { length }) => total + length, HEAD));
  let offset = HEAD;
  for (const piece of pieces) {
    input.set(piece, offset);
    offset += piece.length;
  }
  input.set(seed.prefix, SIZE);
  const nonce = sha512(input.subarray(SIZE));
  const r = engine.multiplyBase(nonce).encoded;
  input.set(r);
  input.set(publicKey, SIZE);
  const signature = new Uint8Array(2 * SIZE);
  signature.set(r);
  signature.set(engine.solveForS(nonce, sha512(input), seed.scalar), SIZE);
  nonce.fill(0);
  return signature;
}

/** The R that is computed is canonical and on the curve, so comparing bytes refuses any R that is not. */
export function verify(
  engine: EdwardsEngine,
  point: Point,
  signature: Uint8Array,
  pieces: readonly Uint8Array[],
): boolean {
  if (signature.length !== 2 * SIZE) return false;
  const copy = new Uint8Array(signature);
  const [r, s] = [copy.slice(0, SIZE), copy.slice(SIZE)];
  if (compare(s, bounds().order) >= 0 || hasSmallOrder(r)) return false;
  const hasher = sha512.create().update(r).update(point.encoded);
  for (const piece of pieces) hasher.update(piece);
  return equal(engine.solveForR(s, hasher.digest(), point), r);
}
