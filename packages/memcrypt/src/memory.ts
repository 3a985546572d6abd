import type * as NodeBuffer from 'node:buffer';
import { CryptoError, type Bytes } from '@x/types';
import { allocate, nativeEngine } from '@x/types/engine';

/** Smaller memory is zeroed faster than the runtime is asked for it. */
const UNZEROED_FROM = 32 * 1024;

const nativeAllocate = /* @__PURE__ */ nativeEngine({
  module: 'node:buffer',
  bind:
    ({ Buffer }: typeof NodeBuffer) =>
    (length: number): Bytes =>
      new Uint8Array(Buffer.allocUnsafeSlow(length).buffer),
  // A view of a shared pool would come out longer.
  probe: (allocateUnzeroed) => allocateUnzeroed(1).length === 1,
});

/**
 * Allocates the output of encryption without zeroing it, which shows beside hardware AES. The caller fills it
 * from the start, and hands it out only through `checkFilled`.
 */
export function allocateCiphertext(length: number): Bytes {
  const allocateUnzeroed = length < UNZEROED_FROM ? undefined : nativeAllocate();
  try {
    if (allocateUnzeroed) return allocateUnzeroed(length);
  } catch {
    // Too large, which `allocate` reports.
  }
  return allocate(length);
}

/** Returns `output` if `written` bytes fill it. They do not if the plaintext shrank after it had been measured. */
export function checkFilled(output: Bytes, written: number): Bytes {
  if (written === output.length) return output;
  throw new CryptoError('INVALID_ARGUMENT', 'the plaintext must keep its length while it is being encrypted');
}
