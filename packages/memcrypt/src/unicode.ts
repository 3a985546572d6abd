import { CryptoError } from '@x/types';

/** With the `u` flag, a surrogate matches only when it is not half of a pair. */
const LONE_SURROGATE = /\p{Surrogate}/u;

/** Refuses a string with a lone surrogate. UTF-8 has U+FFFD for every one, so different strings would become the same. */
export function checkWellFormed<T>(value: T, name: string): T {
  if (typeof value !== 'string' || !LONE_SURROGATE.test(value)) return value;
  throw new CryptoError('INVALID_ARGUMENT', `${name} must be well-formed Unicode; it holds a lone surrogate`);
}
