// The sizes and flags of BLAKE3 (section 2 of its specification), and the memory that both engines work on.

export const BLOCK_SIZE = 64;
export const CHUNK_SIZE = 1024;
/** The bytes of a key, and of a chaining value. */
export const VALUE_SIZE = 32;

export const CHUNK_START = 1;
export const CHUNK_END = 2;
export const PARENT = 4;
export const ROOT = 8;
export const KEYED_HASH = 16;
export const DERIVE_KEY_CONTEXT = 32;
export const DERIVE_KEY_MATERIAL = 64;

export const KEY = 0;
/** A chaining value, and after it a block. */
export const VALUE = 32;
export const BLOCK = 64;
/** One block of the root's output. */
export const OUTPUT = 128;
/** A row of chaining values. It has room for one more in front, and for what idle lanes read and write behind. */
export const ROW = 224;
export const ROW_LENGTH = 128;
export const INPUT = 4608;
/** Input arrives in slices that fit the first-level cache. */
export const INPUT_SIZE = 16_384;
export const MEMORY_SIZE = 20_992;

/** The compression function in its three uses. Numbers are addresses, and the two halves of a 64-bit counter. */
export interface Compressions {
  /** Compresses one block into the chaining value at `value`. Writes 32 bytes, or 64 if `flags` has `ROOT`. */
  readonly compress: (
    output: number,
    value: number,
    block: number,
    length: number,
    low: number,
    high: number,
    flags: number,
  ) => void;
  /** Writes the chaining values of `count` whole chunks at `INPUT`, and perhaps up to three more that mean nothing. */
  readonly hashChunks: (output: number, count: number, low: number, high: number, flags: number) => void;
  /** The same for the parents of `count` pairs of values. `output` may be where the first or the second of them lies. */
  readonly hashParents: (output: number, pairs: number, count: number, flags: number) => void;
}
