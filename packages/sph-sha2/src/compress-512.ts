// A 64-bit word is two 32-bit halves, high first. BigInt would be neither fast nor constant-time.
import type { CompressBlocks } from '@x/types/engine';
import { roundConstants } from './round-constants.js';

/** One half of a word rotated right by 1 to 31 bits. Exchanging the arguments gives the other, or adds 32 bits. */
const rotr = (half: number, other: number, count: number): number => (half >>> count) | (other << (32 - count));

/** What a sum of unsigned low halves carries into the high half. */
const carryOf = (lowSum: number): number => (lowSum / 2 ** 32) | 0;

function addToState(state: DataView, offset: number, high: number, low: number): void {
  const lowSum = state.getUint32(offset + 4) + (low >>> 0);
  state.setInt32(offset, state.getInt32(offset) + high + carryOf(lowSum));
  state.setInt32(offset + 4, lowSum | 0);
}

/** The `js` engine of SHA-384, SHA-512 and SHA-512/t (FIPS 180-4, section 6.4.2). */
export function createCompress512(): CompressBlocks {
  const halves = roundConstants(64).flatMap((word) => [word >> 32n, word & 0xffffffffn]);
  const constants = Int32Array.from(halves, Number);
  const schedule = new Int32Array(160);

  function expand(input: DataView, offset: number): void {
    for (let i = 0; i < 32; i++) schedule[i] = input.getInt32(offset + 4 * i);
    for (let i = 32; i < 160; i += 2) {
      const farHigh = schedule[i - 30];
      const farLow = schedule[i - 29];
      const nearHigh = schedule[i - 4];
      const nearLow = schedule[i - 3];
      const sigma0High = rotr(farHigh, farLow, 1) ^ rotr(farHigh, farLow, 8) ^ (farHigh >>> 7);
      const sigma0Low = rotr(farLow, farHigh, 1) ^ rotr(farLow, farHigh, 8) ^ rotr(farLow, farHigh, 7);
      const sigma1High = rotr(nearHigh, nearLow, 19) ^ rotr(nearLow, nearHigh, 29) ^ (nearHigh >>> 6);
      const sigma1Low = rotr(nearLow, nearHigh, 19) ^ rotr(nearHigh, nearLow, 29) ^ rotr(nearLow, nearHigh, 6);
      const lowSum = (schedule[i - 31] >>> 0) + (sigma0Low >>> 0) + (schedule[i - 13] >>> 0) + (sigma1Low >>> 0);
      schedule[i] = (schedule[i - 32] + sigma0High + schedule[i - 14] + sigma1High + carryOf(lowSum)) | 0;
      schedule[i + 1] = lowSum | 0;
    }
  }

  // prettier-ignore
  function runRounds(state: DataView): void {
    let aHigh = state.getInt32(0), aLow = state.getInt32(4);
    let bHigh = state.getInt32(8), bLow = state.getInt32(12);
    let cHigh = state.getInt32(16), cLow = state.getInt32(20);
    let dHigh = state.getInt32(24), dLow = state.getInt32(28);
    let eHigh = state.getInt32(32), eLow = state.getInt32(36);
    let fHigh = state.getInt32(40), fLow = state.getInt32(44);
    let gHigh = state.getInt32(48), gLow = state.getInt32(52);
    let hHigh = state.getInt32(56), hLow = state.getInt32(60);
    for (let i = 0; i < 160; i += 2) {
      const sum1High = rotr(eHigh, eLow, 14) ^ rotr(eHigh, eLow, 18) ^ rotr(eLow, eHigh, 9);
      const sum1Low = rotr(eLow, eHigh, 14) ^ rotr(eLow, eHigh, 18) ^ rotr(eHigh, eLow, 9);
      const choiceHigh = gHigh ^ (eHigh & (fHigh ^ gHigh));
      const choiceLow = gLow ^ (eLow & (fLow ^ gLow));
      const addendLow = (constants[i + 1] >>> 0) + (schedule[i + 1] >>> 0);
      const t1Low = (hLow >>> 0) + addendLow + (choiceLow >>> 0) + (sum1Low >>> 0);
      const t1High = (hHigh + constants[i] + schedule[i] + choiceHigh + sum1High) | 0;
      const sum0High = rotr(aHigh, aLow, 28) ^ rotr(aLow, aHigh, 2) ^ rotr(aLow, aHigh, 7);
      const sum0Low = rotr(aLow, aHigh, 28) ^ rotr(aHigh, aLow, 2) ^ rotr(aHigh, aLow, 7);
      const majorityHigh = (aHigh & bHigh) | (cHigh & (aHigh | bHigh));
      const majorityLow = (aLow & bLow) | (cLow & (aLow | bLow));
      const newELow = t1Low + (dLow >>> 0);
      const newALow = t1Low + (majorityLow >>> 0) + (sum0Low >>> 0);
      hHigh = gHigh; hLow = gLow;
      gHigh = fHigh; gLow = fLow;
      fHigh = eHigh; fLow = eLow;
      eHigh = (t1High + dHigh + carryOf(newELow)) | 0; eLow = newELow | 0;
      dHigh = cHigh; dLow = cLow;
      cHigh = bHigh; cLow = bLow;
      bHigh = aHigh; bLow = aLow;
      aHigh = (t1High + majorityHigh + sum0High + carryOf(newALow)) | 0; aLow = newALow | 0;
    }
    addToState(state, 0, aHigh, aLow);
    addToState(state, 8, bHigh, bLow);
    addToState(state, 16, cHigh, cLow);
    addToState(state, 24, dHigh, dLow);
    addToState(state, 32, eHigh, eLow);
    addToState(state, 40, fHigh, fLow);
    addToState(state, 48, gHigh, gLow);
    addToState(state, 56, hHigh, hLow);
  }

  return (state, input, length) => {
    for (let offset = 0; offset < length; offset += 128) {
      expand(input, offset);
      runRounds(state);
    }
    schedule.fill(0);
  };
}
