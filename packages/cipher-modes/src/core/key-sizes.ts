import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asBytes, checkInteger } from '@x/types/engine';

/** The keys that an algorithm takes. Sizes are in bytes. */
export interface KeySizes {
  /** The standard name, such as `AES`. */
  readonly algorithm: string;
  readonly minKeySize: number;
  readonly maxKeySize: number;
  readonly defaultKeySize: number;
  isValidKeySize(size: number): boolean;
  /** The smallest valid size that is at least `size`, or the largest if none is. */
  fitKeySize(size: number): number;
}

/** Describes keys of `min` to `max` bytes, in multiples of `step`. */
export function keySizes(algorithm: string, min: number, max: number, step: number): KeySizes {
  return {
    algorithm,
    minKeySize: min,
    maxKeySize: max,
    defaultKeySize: 16,
    isValidKeySize: (size) => Number.isInteger(size) && size >= min && size <= max && size % step === 0,
    fitKeySize: (size) => Math.max(min, Math.min(max, Math.ceil(checkInteger(size, 'size') / step) * step)),
  };
}

function listSizes(sizes: KeySizes): string {
  const valid = Array.from({ length: sizes.maxKeySize + 1 }, (_, i) => i).filter((i) => sizes.isValidKeySize(i));
  return valid.length > 3
    ? `${sizes.minKeySize} to ${sizes.maxKeySize}`
    : valid.join(', ').replace(/, (\d+)$/, ' or $1');
}

/** Returns a copy of `key` if its size is valid. */
export function copyKey(key: BytesLike, sizes: KeySizes): Bytes {
  const bytes = asBytes(key, 'key', 'INVALID_KEY');
  if (sizes.isValidKeySize(bytes.length)) return new Uint8Array(bytes);
  throw new CryptoError(
    'INVALID_KEY',
    `key must be ${listSizes(sizes)} bytes for ${sizes.algorithm}; received ${bytes.length}`,
  );
}
