import type { Operation, Stream } from './kernel.js';
import { part, streamOf } from './stream.js';

/**
 * The keystream mechanism of CTR, OFB and ARC4. `xorBlocks` masks whole blocks with the next keystream; the result
 * takes any length, and keeps what a partial block leaves unused for the next call.
 */
export function keystream(blockSize: number, xorBlocks: Operation): Stream {
  const spare = new Uint8Array(blockSize);
  let used = blockSize;
  return streamOf((input, output) => {
    const { length } = input;
    let i = 0;
    for (; used < blockSize && i < length; i++) output[i] = input[i] ^ spare[used++];
    const end = length - ((length - i) % blockSize);
    if (end > i) xorBlocks(part(input, i, end), part(output, i, end));
    if (end === length) return;
    xorBlocks(spare.fill(0), spare);
    for (i = end, used = 0; i < length; i++) output[i] = input[i] ^ spare[used++];
  });
}

const DISCARD_SLICE = 16_384;

/** Drops the next `length` bytes of a keystream, in constant memory. */
export function discardKeystream(stream: Stream, length: number): void {
  const scratch = new Uint8Array(Math.min(length, DISCARD_SLICE));
  for (let left = length; left > 0; left -= scratch.length) {
    const slice = part(scratch, 0, Math.min(left, scratch.length));
    stream(slice, slice);
  }
  scratch.fill(0);
}
