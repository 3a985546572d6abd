import type { BlockLayout } from './interfaces.js';

/** The byte that follows a message of whole bytes: a single 1 bit. */
export const END_MARK = 0x80;

/**
 * Pads a message of `length` bytes and `extraBits` bits (FIPS 180-4, section 5.1), whose last whole byte stands before
 * `end`. Blocks start at offset 0 of `blocks`, which must be zero from `end` on.
 *
 * @param mark - The extra bits, followed by a 1 bit.
 * @returns The end of the last block.
 */
export function padMessage(
  layout: BlockLayout,
  blocks: DataView,
  end: number,
  length: number,
  mark = END_MARK,
  extraBits = 0,
): number {
  const { blockSize, littleEndian } = layout;
  // The bit count takes an eighth of a block; below 2^53 bytes, only its low 64 bits are used.
  const paddedEnd = (end + (blockSize >> 3) + blockSize) & -blockSize;
  const high = (length / 2 ** 29) >>> 0;
  const low = (length << 3) | extraBits;
  blocks.setUint8(end, mark);
  blocks.setInt32(paddedEnd - 8, littleEndian ? low : high, littleEndian);
  blocks.setInt32(paddedEnd - 4, littleEndian ? high : low, littleEndian);
  return paddedEnd;
}
