import { md5Steps } from '../../../../../packages/shalg-hash/src/legacy/md5-steps.js';
import { addCompression } from '../../block-hash/module.js';
import { i32, WasmModule, type Local, type Value } from '../../builder/index.js';

/** F, G, H and I (RFC 1321, section 3.4) as terms to add, arranged so that `x`, the newest word, is needed last. */
const MIXERS: ((x: Local, y: Local, z: Local) => Value[])[] = [
  (x, y, z) => [i32.xor(z, i32.and(x, i32.xor(y, z)))],
  // The two halves of a choice share no bit, so adding them joins them.
  (x, y, z) => [i32.and(y, i32.not(z)), i32.and(x, z)],
  (x, y, z) => [i32.xor(y, z, x)],
  (x, y, z) => [i32.xor(y, i32.or(x, i32.not(z)))],
];

/** Each step waits for the one before, so the speed is that of the chain from one step's word to the next one's. */
export function md5Module(): WasmModule {
  const module = new WasmModule('md5');
  const steps = md5Steps();
  // A compiler adds a constant last, at the end of that chain. It cannot move one that it has to load.
  const constants = module.data(new Uint8Array(Uint32Array.from(steps, ({ constant }) => constant).buffer));
  return addCompression(module, {
    word: i32,
    stateWords: 4,
    littleEndian: true,
    emitBlock(f, state, block) {
      let [a, b, c, d] = state;
      steps.forEach(({ word, shift }, t) => {
        const sum = i32.add(i32.load(block, 4 * word), i32.load(0, constants + 4 * t), a, ...MIXERS[t >> 4](b, c, d));
        [a, b, c, d] = [d, f.local(i32.add(i32.rotl(sum, shift), b)), b, c];
      });
      return [a, b, c, d].map((value, i) => i32.add(state[i], value));
    },
  });
}
