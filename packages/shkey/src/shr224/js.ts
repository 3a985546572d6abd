import { viewOf } from '../words.js';
import { BLOCK_SIZE, LANE_WORDS, SUM, SUM_OF_SUMS } from './state.js';

/** Takes the whole blocks before `end` into `state`, the first of them into the first lane. */
export function absorbBlocks(state: Int32Array, bytes: Uint8Array, end: number): void {
  const view = viewOf(bytes);
  let sum = state[SUM];
  let sumOfSums = state[SUM_OF_SUMS];
  for (let offset = 0, word = 0; offset < end; offset += BLOCK_SIZE) {
    const first = view.getInt32(offset, true);
    state[word] ^= first;
    state[word + 1] ^= view.getInt32(offset + 4, true);
    word = word + 2 === LANE_WORDS ? 0 : word + 2;
    sum = (sum + first) | 0;
    sumOfSums = (sumOfSums + sum) | 0;
  }
  state[SUM] = sum;
  state[SUM_OF_SUMS] = sumOfSums;
}
