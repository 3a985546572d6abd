import { allocate, asBytes } from './engine/arguments.js';
import { refuseSurplus } from './engine/misuse.js';
import { CryptoError } from './errors.js';
import type { Bytes, BytesLike } from './interfaces.js';

/** Joins a list of any length, which spreading into `concat` cannot. */
export function concatAll(parts: readonly Uint8Array[]): Bytes {
  let length = 0;
  for (const part of parts) length += part.length;
  const joined = allocate(length);
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Joins `parts` into fresh bytes. */
export function concat(...parts: BytesLike[]): Bytes {
  return concatAll(parts.map((part) => asBytes(part, 'each part')));
}

/** Compares in a time that depends only on the lengths. */
export function equal(a: BytesLike, b: BytesLike): boolean {
  if (arguments.length > 2) refuseSurplus(arguments, 2, 'equal compares two');
  const left = asBytes(a, 'a');
  const right = asBytes(b, 'b');
  if (left.length !== right.length) return false;
  let difference = 0;
  for (let i = 0; i < left.length; i++) difference |= left[i] ^ right[i];
  return difference === 0;
}

/** Returns `a` XOR `b`, which must be equally long. */
export function xor(a: BytesLike, b: BytesLike): Bytes {
  if (arguments.length > 2) refuseSurplus(arguments, 2, 'write xor(xor(a, b), c)');
  const left = asBytes(a, 'a');
  const right = asBytes(b, 'b');
  if (left.length !== right.length) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `a and b must be equally long; received ${left.length} and ${right.length} bytes`,
    );
  }
  const result = new Uint8Array(left.length);
  for (let i = 0; i < left.length; i++) result[i] = left[i] ^ right[i];
  return result;
}

/** Overwrites each of `secrets` with zeros. Copies that the runtime made are out of reach. */
export function wipe(...secrets: BytesLike[]): void {
  for (const secret of secrets) asBytes(secret, 'each secret').fill(0);
}
