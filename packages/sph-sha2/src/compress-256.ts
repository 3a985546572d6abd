import type { CompressBlocks } from '@x/types/engine';
import { roundConstants } from './round-constants.js';

const rotr = (word: number, count: number): number => (word >>> count) | (word << (32 - count));

/** The `js` engine of SHA-224 and SHA-256 (FIPS 180-4, section 6.2.2). */
export function createCompress256(): CompressBlocks {
  const constants = Int32Array.from(roundConstants(32), Number);
  const schedule = new Int32Array(64);

  function expand(input: DataView, offset: number): void {
    for (let t = 0; t < 16; t++) schedule[t] = input.getInt32(offset + 4 * t);
    for (let t = 16; t < 64; t++) {
      const far = schedule[t - 15];
      const near = schedule[t - 2];
      const sigma0 = rotr(far, 7) ^ rotr(far, 18) ^ (far >>> 3);
      const sigma1 = rotr(near, 17) ^ rotr(near, 19) ^ (near >>> 10);
      schedule[t] = (schedule[t - 16] + sigma0 + schedule[t - 7] + sigma1) | 0;
    }
  }

  function runRounds(state: DataView): void {
    let a = state.getInt32(0);
    let b = state.getInt32(4);
    let c = state.getInt32(8);
    let d = state.getInt32(12);
    let e = state.getInt32(16);
    let f = state.getInt32(20);
    let g = state.getInt32(24);
    let h = state.getInt32(28);
    for (let t = 0; t < 64; t++) {
      const choice = g ^ (e & (f ^ g));
      const majority = (a & b) | (c & (a | b));
      const t1 = (h + constants[t] + schedule[t] + choice + (rotr(e, 6) ^ rotr(e, 11) ^ rotr(e, 25))) | 0;
      const t2 = (majority + (rotr(a, 2) ^ rotr(a, 13) ^ rotr(a, 22))) | 0;
      h = g;
      g = f;
      f = e;
      e = (d + t1) | 0;
      d = c;
      c = b;
      b = a;
      a = (t1 + t2) | 0;
    }
    state.setInt32(0, state.getInt32(0) + a);
    state.setInt32(4, state.getInt32(4) + b);
    state.setInt32(8, state.getInt32(8) + c);
    state.setInt32(12, state.getInt32(12) + d);
    state.setInt32(16, state.getInt32(16) + e);
    state.setInt32(20, state.getInt32(20) + f);
    state.setInt32(24, state.getInt32(24) + g);
    state.setInt32(28, state.getInt32(28) + h);
  }

  return (state, input, length) => {
    for (let offset = 0; offset < length; offset += 64) {
      expand(input, offset);
      runRounds(state);
    }
    schedule.fill(0);
  };
}
