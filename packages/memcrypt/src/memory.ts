import { CryptoError, type Bytes } from '@x/types';

/** Returns `output` if `written` bytes fill it. They do not if the plaintext shrank after it had been measured. */
export function checkFilled(output: Bytes, written: number): Bytes {
  if (written === output.length) return output;
  throw new CryptoError('INVALID_ARGUMENT', 'the plaintext must keep its length while it is being encrypted');
}
