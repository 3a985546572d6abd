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

/**
 * A large allocation starts 16 bytes into a page, and some AMD processors copy a file's pages to 1 to 31 bytes past their
 * own offset at a quarter of the usual speed.
 */
const READ_BUFFER_SHIFT = 496;

/** Allocates a buffer that a file is read into again and again. It is a view, so it is not to be handed out as a result. */
export function allocateReadBuffer(length: number): Bytes {
  return allocate(READ_BUFFER_SHIFT + length).subarray(READ_BUFFER_SHIFT);
}

/** Freeing shorter bytes by hand costs more than it saves. */
const FREED_FROM = 8192;

/** Frees spent bytes at once, where they own their memory and the runtime can, so that the next ones reuse warm memory. */
export function freeNow({ buffer, length }: Uint8Array): void {
  if (length < FREED_FROM || buffer.byteLength !== length) return;
  try {
    (buffer as { transfer?(length: number): unknown }).transfer?.(0);
  } catch {
    // The runtime has pinned it, so it is left to the collector.
  }
}
