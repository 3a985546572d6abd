import type { Bytes } from '@x/types';
import { allocate, forEachSlice, freeNow, type BlockBuffer } from '@x/types/engine';
import type { Core, Direction, NativeCipher, NativeMode, Operation, Stream } from './kernel.js';

/** Scratch space of this size stays in the first-level cache. */
const SCRATCH_SIZE = 16_384;

/** The runtime allocates the output of each call. Slices of this size keep that in the cache until it is copied. */
const NATIVE_SLICE = 131_072;

/** Past this, copying slices into one result beats taking over the runtime's output, which it has copied itself. */
const MAX_ADOPTED = 1_048_576;

/** Views a part of `bytes`. Taking a view of a small array is slow, so the whole is returned as it is. */
export function part(bytes: Uint8Array, start: number, end: number): Uint8Array {
  return end - start === bytes.length ? bytes : bytes.subarray(start, end);
}

/** Applies `operation` in pieces that are multiples of `unit`, so that its scratch space stays small. */
export function inSlices(unit: number, input: Uint8Array, output: Uint8Array, operation: Operation): void {
  const size = SCRATCH_SIZE - (SCRATCH_SIZE % unit);
  forEachSlice(input, (slice, offset) => operation(slice, part(output, offset, offset + slice.length)), size);
}

export function streamOf(operation: Operation): Stream {
  return (input: Uint8Array, output: Uint8Array = allocate(input.length)) => {
    if (input.length > 0) operation(input, output);
    return output as Bytes;
  };
}

/** Feeds `chunk` to `buffer`, and returns what `stream` makes of the blocks that are ready. */
export function passBlocks(buffer: BlockBuffer, chunk: Uint8Array, stream: Stream): Bytes {
  // A single run of blocks needs no array to be joined in.
  const joined = buffer.length > 0 ? allocate(buffer.ready(chunk.length)) : undefined;
  let single: Bytes | undefined;
  buffer.feed(chunk, (blocks, offset) => {
    if (joined) stream(blocks, part(joined, offset, offset + blocks.length));
    else single = stream(blocks);
  });
  return joined ?? single ?? new Uint8Array(0);
}

/** Takes over a `Buffer` that owns its memory, and copies one that lies in a pool. */
function adopt(buffer: Uint8Array): Bytes {
  const memory = buffer.buffer;
  return memory.byteLength === buffer.length && memory instanceof ArrayBuffer
    ? new Uint8Array(memory)
    : new Uint8Array(buffer);
}

export function nativeStream(cipher: Pick<NativeCipher, 'update'>): Stream {
  return (input: Uint8Array, output?: Uint8Array) => {
    if (!output && input.length > 0 && input.length <= MAX_ADOPTED) return adopt(cipher.update(input));
    const target = output ?? allocate(input.length);
    const convert = (slice: Uint8Array, offset: number): void => {
      const converted = cipher.update(slice);
      target.set(converted, offset);
      freeNow(converted);
    };
    if (input.length > 0) forEachSlice(input, convert, NATIVE_SLICE);
    return target as Bytes;
  };
}

/** Starts `mode` in the runtime, if that is the best place for `length` bytes. */
export function openNativeStream(
  core: Core,
  mode: NativeMode,
  direction: Direction,
  length: number,
  iv?: Uint8Array,
): Stream | undefined {
  const cipher = core.prefersNative?.(mode, length) ? core.openNative?.(mode, direction, iv) : undefined;
  return cipher && nativeStream(cipher);
}

/** Processes each block on its own. */
export function openBlockwise(core: Core, direction: Direction, length: number): Stream {
  return openNativeStream(core, 'ecb', direction, length) ?? streamOf(core.kernel()[direction]);
}
