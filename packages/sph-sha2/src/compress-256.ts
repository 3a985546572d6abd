import type { CompressBlocks } from '@x/types/engine';
import { roundConstants } from './round-constants.js';

/** The `js` engine of SHA-224 and SHA-256 (FIPS 180-4, section 6.2.2). */
export function createCompress256(): CompressBlocks {
  // At the top level, bundlers would make these `var`s, which the compiler must check at every call.
  const rotr = (word: number, count: number): number => (word >>> count) | (word << (32 - count));
  const choice = (x: number, y: number, z: number): number => z ^ (x & (y ^ z));
  const majority = (x: number, y: number, z: number): number => y ^ ((x ^ y) & (y ^ z));
  const sum0 = (word: number): number => rotr(word, 2) ^ rotr(word, 13) ^ rotr(word, 22);
  const sum1 = (word: number): number => rotr(word, 6) ^ rotr(word, 11) ^ rotr(word, 25);

  const constants = Int32Array.from(roundConstants(32), Number);
  const schedule = new Int32Array(64);

  function expand(input: DataView, offset: number): void {
    for (let t = 0; t < 16; t++) schedule[t] = input.getInt32(offset + 4 * t);
    // Words that are needed again at once stay in variables, so that a step does not wait for memory.
    let oldest = schedule[0];
    let near = schedule[14];
    let newest = schedule[15];
    for (let t = 16; t < 64; t++) {
      const far = schedule[t - 15];
      const sigma0 = rotr(far, 7) ^ rotr(far, 18) ^ (far >>> 3);
      const sigma1 = rotr(near, 17) ^ rotr(near, 19) ^ (near >>> 10);
      near = newest;
      newest = schedule[t] = (((((oldest + sigma0) | 0) + schedule[t - 7]) | 0) + sigma1) | 0;
      oldest = far;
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
    // Two rounds a pass, so that the variables move half as often. Cutting each sum to 32 bits keeps newer V8 in integers.
    for (let t = 0; t < 64; t += 2) {
      const first = (((((h + constants[t]) | 0) + schedule[t]) | 0) + ((choice(e, f, g) + sum1(e)) | 0)) | 0;
      const firstE = (d + first) | 0;
      const firstA = (first + ((majority(a, b, c) + sum0(a)) | 0)) | 0;
      const second =
        (((((g + constants[t + 1]) | 0) + schedule[t + 1]) | 0) + ((choice(firstE, e, f) + sum1(firstE)) | 0)) | 0;
      h = f;
      g = e;
      f = firstE;
      e = (c + second) | 0;
      d = b;
      c = a;
      a = (second + ((majority(firstA, a, b) + sum0(firstA)) | 0)) | 0;
      b = firstA;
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
