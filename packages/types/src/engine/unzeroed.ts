import type { Bytes } from '../interfaces.js';
import { allocate, isOutOfMemory } from './arguments.js';
import { nativeEngine } from './loading.js';

interface NodeBuffer {
  Buffer: { allocUnsafeSlow(length: number): Bytes };
}

/** Smaller memory is zeroed faster than the runtime is asked for it. */
const UNZEROED_FROM = 32_768;

const nativeAllocate = /* @__PURE__ */ nativeEngine({
  module: 'node:buffer',
  bind:
    ({ Buffer }: NodeBuffer) =>
    (length: number): Bytes =>
      new Uint8Array(Buffer.allocUnsafeSlow(length).buffer),
  // A view of a shared pool would come out longer.
  probe: (allocateNatively) => allocateNatively(1).length === 1,
});

/** As `allocate`, without the zeroing that shows beside hardware AES. Hand the result out only once every byte is written. */
export function allocateUnzeroed(length: number): Bytes {
  const allocateNatively = length < UNZEROED_FROM ? undefined : nativeAllocate();
  try {
    if (allocateNatively) return allocateNatively(length);
  } catch (error) {
    // `allocate` has the words for it.
    if (!isOutOfMemory(error)) throw error;
  }
  return allocate(length);
}
