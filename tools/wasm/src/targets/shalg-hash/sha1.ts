import { addCompression } from '../../block-hash/module.js';
import { i32, i32x4, range, WasmModule, type FunctionBuilder, type Local, type Value } from '../../builder/index.js';

const CONSTANTS = [0x5a827999, 0x6ed9eba1, 0x8f1bbcdc, 0xca62c1d6];
const ROUNDS = 80;

const stageOf = (t: number): number => Math.floor(t / 20);

/** FIPS 180-4, section 4.1.1, arranged so that `b`, the newest word, is needed last. */
function mix(t: number, b: Local, c: Local, d: Local): Value {
  if (stageOf(t) === 0) return i32.xor(d, i32.and(b, i32.xor(c, d)));
  if (stageOf(t) === 2) return i32.xor(i32.and(c, d), i32.and(b, i32.xor(c, d)));
  return i32.xor(c, d, b);
}

/** Emits the four words of the schedule that follow `vectors`. */
function emitNextWords(f: FunctionBuilder, vectors: Local[]): Local {
  const back = (words: number): Local => vectors[vectors.length - words / 4];
  const straddling = (words: number): Value => i32x4.shuffle(back(words + 2), back(words - 2), [2, 3, 4, 5]);
  if (vectors.length >= 8) {
    // The recurrence applied to itself reaches no nearer than six words back, so all four are independent.
    return f.local(i32x4.rotl(f.local(i32x4.xor(back(32), back(28), back(16), straddling(6))), 2));
  }
  // The fourth word needs the first. It is made without, and the first's share is added afterwards.
  const zero = i32x4.const(0);
  const sums = f.local(i32x4.xor(back(16), straddling(14), back(8), i32x4.shuffle(back(4), zero, [1, 2, 3, 4])));
  const share = f.local(i32x4.shuffle(zero, sums, [1, 2, 3, 4]));
  return f.local(i32x4.xor(i32x4.rotl(sums, 1), i32x4.rotl(share, 2)));
}

/** The rounds run on the scalar units while the vector units make the schedule, 16 words ahead. */
export function sha1Module(): WasmModule {
  const module = new WasmModule('sha1');
  const constants = module.data(new Uint8Array(Uint32Array.from(range(16), (i) => CONSTANTS[i >> 2]).buffer));
  /** Each word of the schedule plus its constant. */
  const addends = module.reserve(4 * ROUNDS);

  function emitBlock(f: FunctionBuilder, state: Local[], block: Local): Value[] {
    const vectors: Local[] = [];
    const append = (words: Local): void => {
      const t = 4 * (vectors.push(words) - 1);
      f.store(0, i32x4.add(words, i32x4.load(0, constants + 16 * stageOf(t))), addends + 4 * t);
    };
    for (const i of range(4)) append(f.local(i32x4.bswap(i32x4.load(block, 16 * i))));
    let [a, b, c, d, e] = state;
    for (const t of range(ROUNDS)) {
      if (t % 4 === 0 && t + 16 < ROUNDS) append(emitNextWords(f, vectors));
      const sum = f.local(i32.add(e, i32.load(0, addends + 4 * t), mix(t, b, c, d), i32.rotl(a, 5)));
      [a, b, c, d, e] = [sum, a, f.local(i32.rotl(b, 30)), c, d];
    }
    return [a, b, c, d, e].map((value, i) => i32.add(state[i], value));
  }

  const scratch = { address: addends, size: 4 * ROUNDS };
  return addCompression(module, { word: i32, stateWords: 5, littleEndian: false, emitBlock, scratch });
}
