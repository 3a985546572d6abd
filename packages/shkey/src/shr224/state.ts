/** SHR224 reads 8-byte blocks, and XORs each into the next of twelve lanes. One block for each lane is a stripe. */
export const BLOCK_SIZE = 8;
export const STRIPE_SIZE = 96;

/** The state is an `Int32Array`: the lanes' words, the sum of each block's first word, and the sum of those sums. */
export const LANE_WORDS = 24;
export const SUM = 24;
export const SUM_OF_SUMS = 25;
export const STATE_WORDS = 26;

/** Takes whole stripes into `state`. */
export type Absorb = (state: Int32Array, stripes: Uint8Array) => void;

export function resetState(state: Int32Array): void {
  state.fill(0x22222222, 0, LANE_WORDS);
  state[SUM] = 1;
  state[SUM_OF_SUMS] = 0;
}
