import { addCompression } from '../../block-hash/module.js';
import { i32, range, WasmModule, type Local, type Value } from '../../builder/index.js';

const CONSTANTS = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6];

/** FIPS 180-4, section 4.1.1, arranged so that `b`, the newest word, is needed last. */
function mix(stage: number, b: Local, c: Local, d: Local): Value {
  if (stage === 0) return i32.xor(d, i32.and(b, i32.xor(c, d)));
  if (stage === 2) return i32.xor(i32.and(c, d), i32.and(b, i32.xor(c, d)));
  return i32.xor(c, d, b);
}

export function sha1Module(): WasmModule {
  return addCompression(new WasmModule('sha1'), {
    word: i32,
    stateWords: 5,
    littleEndian: false,
    emitBlock(f, state, block) {
      const words: Local[] = [];
      let [a, b, c, d, e] = state;
      for (const t of range(80)) {
        const stage = Math.floor(t / 20);
        words.push(
          f.local(
            t < 16
              ? i32.bswap(f.local(i32.load(block, 4 * t)))
              : i32.rotl(i32.xor(words[t - 16], words[t - 14], words[t - 8], words[t - 3]), 1),
          ),
        );
        const sum = f.local(i32.add(words[t], CONSTANTS[stage], e, mix(stage, b, c, d), i32.rotl(a, 5)));
        [a, b, c, d, e] = [sum, a, f.local(i32.rotl(b, 30)), c, d];
      }
      return [a, b, c, d, e].map((value, i) => i32.add(state[i], value));
    },
  });
}
