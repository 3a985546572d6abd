import { defineBlockHash, defineCompression, type BlockHash, type CompressBlocks } from '@x/types/engine';
import * as wasm from './generated/ripemd160.js';
import { stepsOf, type Step } from './ripemd160-steps.js';

function mix(mixer: number, x: number, y: number, z: number): number {
  if (mixer === 0) return x ^ y ^ z;
  if (mixer === 1) return z ^ (x & (y ^ z));
  if (mixer === 2) return (x | ~y) ^ z;
  if (mixer === 3) return y ^ (z & (x ^ y));
  return x ^ (y | ~z);
}

/** Runs one line from the five words of `start`, and leaves its own five in `end`. */
function runLine(steps: Step[], start: Int32Array, input: DataView, offset: number, end: Int32Array): void {
  let a = start[0];
  let b = start[1];
  let c = start[2];
  let d = start[3];
  let e = start[4];
  for (let t = 0; t < 80; t++) {
    const { word, shift, constant, mixer } = steps[t];
    const sum = (a + mix(mixer, b, c, d) + input.getInt32(offset + 4 * word, true) + (constant | 0)) | 0;
    a = e;
    e = d;
    d = (c << 10) | (c >>> 22);
    c = b;
    b = (((sum << shift) | (sum >>> (32 - shift))) + a) | 0;
  }
  end[0] = a;
  end[1] = b;
  end[2] = c;
  end[3] = d;
  end[4] = e;
}

function createCompress(): CompressBlocks {
  const [leftSteps, rightSteps] = [stepsOf('left'), stepsOf('right')];
  const words = new Int32Array(15);
  const [start, left, right] = [0, 5, 10].map((first) => words.subarray(first, first + 5));
  return (state, input, length) => {
    for (let offset = 0; offset < length; offset += 64) {
      for (let i = 0; i < 5; i++) start[i] = state.getInt32(4 * i, true);
      runLine(leftSteps, start, input, offset, left);
      runLine(rightSteps, start, input, offset, right);
      for (let i = 0; i < 5; i++)
        state.setInt32(4 * i, start[(i + 1) % 5] + left[(i + 2) % 5] + right[(i + 3) % 5], true);
    }
    words.fill(0);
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
    nativeFrom: 1024,
    wasm,
    js: createCompress,
  }),
  nativeName: 'ripemd160',
  knownWord: 0x8eb208f7,
});
