import { CryptoError, type Bytes } from '@x/types';
import { describeType } from '@x/types/engine';

/** Tells whether `value` has all of `methods`. Shapes hold across realms and across the ESM and CommonJS copies. */
export function hasMethods<T>(value: unknown, ...methods: (keyof T)[]): value is T {
  return value !== null && value !== undefined && methods.every((method) => typeof (value as T)[method] === 'function');
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Not `slice`, which on a `Buffer` gives a view. */
export function copyOf(bytes: Uint8Array): Bytes {
  return new Uint8Array(bytes);
}

export function wrongType(name: string, accepted: string, value: unknown): CryptoError {
  return new CryptoError('INVALID_ARGUMENT', `${name} must be ${accepted}; received ${describeType(value)}`);
}
