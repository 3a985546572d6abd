// The algorithms of BIP 340, above the engines.
import { sha256 } from '@x/sph-sha2';
import { concat, equal, wipe, type Bytes } from '@x/types';
import { allocate } from '@x/types/engine';
import { copyRange, type ByteModulus } from '../byte-modulus.js';
import type { Point } from '../engines/arithmetic.js';
import type { Group } from '../group.js';
import { parityOf } from '../point-format.js';
import { finite } from '../private-key.js';

/** The bytes in a key, a coordinate and a hash. */
export const SIZE = 32;
/** Where each part of a hash's input starts: the tag, a part that differs between the two hashes, the key, the message. */
const AT = { first: 2 * SIZE, key: 3 * SIZE, message: 4 * SIZE };

type Tag = 'aux' | 'nonce' | 'challenge';

const tagPrefixes: Partial<Record<Tag, Bytes>> = {};

/** The hash of the tag, twice. */
function prefixOf(tag: Tag): Bytes {
  return (tagPrefixes[tag] ??= concat(sha256(`BIP0340/${tag}`), sha256(`BIP0340/${tag}`)));
}

/**
 * Returns a function that hashes a tag, 32 bytes, the key and the message to a scalar. It copies the message once: if that
 * changed between the two hashes of signing, one nonce could sign two messages, which gives away the key.
 */
function messageHasher(order: ByteModulus, keyX: Bytes, message: Uint8Array): (tag: Tag, first: Uint8Array) => Bytes {
  const input = allocate(AT.message + message.length);
  input.set(keyX, AT.key);
  input.set(message, AT.message);
  return (tag, first) => {
    input.set(prefixOf(tag));
    input.set(first, AT.first);
    const digest = sha256(input);
    const scalar = order.reduce(digest);
    digest.fill(0);
    return scalar;
  };
}

/** A private key, negated if need be so that its point has an even y. */
export interface EvenKey {
  readonly scalar: Bytes;
  readonly point: Point;
}

/** Returns whichever of `secret` and its negative has a point with an even y, without a branch. */
export function withEvenY({ field, order, arithmetic }: Group, secret: Bytes): EvenKey {
  const { x, y } = finite(arithmetic.multiplyBase(secret));
  const isOdd = parityOf(y);
  return { scalar: order.negateIf(isOdd, secret), point: { x, y: field.negateIf(isOdd, y) } };
}

export function sign(group: Group, key: EvenKey, message: Uint8Array, auxiliary: Uint8Array): Bytes {
  const hash = messageHasher(group.order, key.point.x, message);
  const masked = sha256(concat(prefixOf('aux'), auxiliary));
  for (let i = 0; i < SIZE; i++) masked[i] ^= key.scalar[i];
  const drawn = hash('nonce', masked);
  const { scalar: nonce, point } = withEvenY(group, drawn);
  const s = group.arithmetic.multiplyAdd(hash('challenge', point.x), key.scalar, nonce);
  wipe(masked, drawn, nonce);
  return concat(point.x, s);
}

/** The x that is computed is below p, so comparing bytes refuses any r that is not. */
export function verify({ order, arithmetic }: Group, key: Point, signature: Uint8Array, message: Uint8Array): boolean {
  if (signature.length !== 2 * SIZE) return false;
  const [r, s] = [copyRange(signature, 0, SIZE), copyRange(signature, SIZE, SIZE)];
  if (!order.holds(s)) return false;
  const challenge = messageHasher(order, key.x, message)('challenge', r);
  const point = arithmetic.combinePublic(s, order.negate(challenge), key);
  return point !== undefined && parityOf(point.y) === 0 && equal(point.x, r);
}
