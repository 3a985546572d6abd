import { defineBlockHash, defineCompression, type BlockHash, type CompressBlocks } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, STATE } from './generated/ripemd160.js';
import { stepsOf } from './ripemd160-steps.js';

function createCompress(): CompressBlocks {
  // At the top level, bundlers would make these `var`s, which the compiler must check at every call.
  const rotl = (word: number, count: number): number => (word << count) | (word >>> (32 - count));
  const mix = (mixer: number, x: number, y: number, z: number): number => {
    if (mixer === 0) return x ^ y ^ z;
    if (mixer === 1) return z ^ (x & (y ^ z));
    if (mixer === 2) return (x | ~y) ^ z;
    if (mixer === 3) return y ^ (z & (x ^ y));
    return x ^ (y | ~z);
  };

  // The left line's steps stand at even places and the right line's at odd ones.
  const rightSteps = stepsOf('right');
  const steps = stepsOf('left').flatMap((step, t) => [step, rightSteps[t]]);
  const offsets = Uint8Array.from(steps, ({ word }) => 4 * word);
  const shifts = Uint8Array.from(steps, ({ shift }) => shift);
  const constants = Int32Array.from(steps, ({ constant }) => constant);

  // prettier-ignore
  function compressBlock(state: DataView, input: DataView, block: number): void {
    let a = state.getInt32(0, true), aRight = a;
    let b = state.getInt32(4, true), bRight = b;
    let c = state.getInt32(8, true), cRight = c;
    let d = state.getInt32(12, true), dRight = d;
    let e = state.getInt32(16, true), eRight = e;
    for (let i = 0; i < 160; i += 2) {
      const round = i >> 5;
      const left = (a + constants[i] + input.getInt32(block + offsets[i], true) + mix(round, b, c, d)) | 0;
      a = e; e = d; d = rotl(c, 10); c = b;
      b = (rotl(left, shifts[i]) + a) | 0;
      const word = input.getInt32(block + offsets[i + 1], true);
      const right = (aRight + constants[i + 1] + word + mix(4 - round, bRight, cRight, dRight)) | 0;
      aRight = eRight; eRight = dRight; dRight = rotl(cRight, 10); cRight = bRight;
      bRight = (rotl(right, shifts[i + 1]) + aRight) | 0;
    }
    const first = state.getInt32(0, true);
    state.setInt32(0, state.getInt32(4, true) + c + dRight, true);
    state.setInt32(4, state.getInt32(8, true) + d + eRight, true);
    state.setInt32(8, state.getInt32(12, true) + e + aRight, true);
    state.setInt32(12, state.getInt32(16, true) + a + bRight, true);
    state.setInt32(16, first + b + cRight, true);
  }

  return (state, input, length) => {
    for (let block = 0; block < length; block += 64) compressBlock(state, input, block);
  };
}

/**
 * RIPEMD-160 (ISO/IEC 10118-3), as Bitcoin addresses use it. Its 160 bits give only 80 against collisions, so prefer
 * SHA-256 in new designs.
 */
export const ripemd160: BlockHash = /* @__PURE__ */ defineBlockHash({
  name: 'RIPEMD-160',
  digestSize: 20,
  initialState: '01234567 89abcdef fedcba98 76543210 f0e1d2c3',
  compression: /* @__PURE__ */ defineCompression({
    blockSize: 64,
    stateSize: 20,
    littleEndian: true,
    // No processor has instructions for it, and OpenSSL's C is slower than `wasm` at every length.
    nativeFrom: Infinity,
    wasm: { binary, STATE, INPUT, INPUT_SIZE },
    js: createCompress,
  }),
  nativeName: 'ripemd160',
  knownWord: 0x8eb208f7,
});
