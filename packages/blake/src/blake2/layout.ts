// The memory of a BLAKE2 engine, which is the same on `wasm` and `js`.

/** Eight words. */
export const STATE = 0;
/** The bytes hashed so far, in 64 bits. */
export const COUNTER = 64;
/** The size of both together. */
export const STATE_SIZE = 72;
export const INPUT = 128;
/** Input arrives in slices that fit the first-level cache. */
export const INPUT_SIZE = 16_384;
export const MEMORY_SIZE = 16_512;

/**
 * Folds the first `length` bytes of the input into the state, and zeroes them. They are whole blocks, unless `isLast`
 * is 1: then the last block, which may be short or empty, ends the message.
 */
export type Compress = (length: number, isLast: number) => void;
