import { CryptoError } from '../errors.js';
import type { Bytes } from '../interfaces.js';

// BigInt arithmetic takes time that depends on its values, so nothing here is constant-time.

/** Reads `bytes` as an unsigned big-endian integer. */
export function bytesToBigInt(bytes: Uint8Array): bigint {
  let digits = '0x0';
  for (const byte of bytes) digits += (byte | 0x100).toString(16).slice(1);
  return BigInt(digits);
}

/** Counts the bits of an unsigned integer; zero has none. */
export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return 4 * (digits.length - 1) + 32 - Math.clz32(parseInt(digits[0], 16));
}

/** Writes an unsigned integer big-endian in `length` bytes, by default as few as hold it. */
export function bigIntToBytes(value: bigint, length = Math.ceil(bitLength(value) / 8)): Bytes {
  if (value >> BigInt(8 * length) !== 0n) {
    throw new CryptoError('INVALID_ARGUMENT', `the integer must be unsigned and fit in ${length} bytes`);
  }
  const digits = value.toString(16).padStart(2 * length, '0');
  const bytes = new Uint8Array(length);
  for (let i = 0; i < length; i++) bytes[i] = parseInt(digits.slice(2 * i, 2 * i + 2), 16);
  return bytes;
}

/** Returns the least residue of `value`, which unlike `%` is never negative. */
export function mod(value: bigint, modulus: bigint): bigint {
  const residue = value % modulus;
  return residue < 0n ? residue + modulus : residue;
}

/** Raises `base` to an unsigned `exponent`. */
export function modPow(base: bigint, exponent: bigint, modulus: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) {
    result = (result * result) % modulus;
    if (bit === '1') result = (result * base) % modulus;
  }
  return mod(result, modulus);
}

/** Inverts by the extended Euclidean algorithm; `undefined` when `value` shares a factor with `modulus`. */
export function modInverse(value: bigint, modulus: bigint): bigint | undefined {
  let [remainder, nextRemainder] = [modulus, mod(value, modulus)];
  let [factor, nextFactor] = [0n, 1n];
  while (nextRemainder !== 0n) {
    const quotient = remainder / nextRemainder;
    [remainder, nextRemainder] = [nextRemainder, remainder - quotient * nextRemainder];
    [factor, nextFactor] = [nextFactor, factor - quotient * nextFactor];
  }
  return remainder === 1n ? mod(factor, modulus) : undefined;
}
