import { CryptoError, type Bytes, type BytesLike, type CryptoErrorCode } from '@x/types';
import { asBytes, describeType } from '@x/types/engine';

/** Views the same memory, for reading words at any offset and in either byte order. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Reverses the bytes inside each 4-byte group of a whole number of groups. */
export function swapWords(bytes: Uint8Array): Bytes {
  const swapped = new Uint8Array(bytes.length);
  for (let i = 0; i < bytes.length; i++) swapped[i] = bytes[i ^ 3];
  return swapped;
}

/** Views `value` as bytes, if there are exactly `size` of them. */
export function sizedBytes(
  value: BytesLike,
  name: string,
  size: number,
  code: CryptoErrorCode = 'INVALID_ARGUMENT',
): Uint8Array {
  const bytes = asBytes(value, name, code);
  if (bytes.length === size) return bytes;
  throw new CryptoError(code, `${name} must be ${size} bytes; received ${bytes.length}`);
}

/** Returns the 64 bits of a whole number, signed or not. The error does not show it, because keys are made of them. */
export function checkUint64(value: bigint | number, name: string): bigint {
  const isWhole = typeof value === 'bigint' || Number.isSafeInteger(value);
  if (isWhole && value >= -(2n ** 63n) && value < 2n ** 64n) return BigInt.asUintN(64, BigInt(value));
  const received = typeof value === 'bigint' || typeof value === 'number' ? 'another number' : describeType(value);
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `${name} must be a bigint or a safe integer that fits in 64 bits; received ${received}`,
  );
}
