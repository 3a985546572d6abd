import { allocate, checkInteger } from './engine/arguments.js';
import { CryptoError } from './errors.js';
import type { Bytes } from './interfaces.js';

/** `getRandomValues` refuses to fill more in one call. */
const MAX_REQUEST = 65_536;
const POLYFILL_ADVICE = 'on React Native, import react-native-get-random-values first';

/** Returns `length` bytes from the system's secure generator. */
export function randomBytes(length: number): Bytes {
  const bytes = allocate(checkInteger(length, 'length'));
  const source = globalThis.crypto as Crypto | undefined;
  if (!source?.getRandomValues) {
    throw new CryptoError('UNSUPPORTED', `this runtime has no crypto.getRandomValues; ${POLYFILL_ADVICE}`);
  }
  if (length <= MAX_REQUEST) return source.getRandomValues(bytes);
  for (let offset = 0; offset < length; offset += MAX_REQUEST) {
    source.getRandomValues(bytes.subarray(offset, offset + MAX_REQUEST));
  }
  return bytes;
}
