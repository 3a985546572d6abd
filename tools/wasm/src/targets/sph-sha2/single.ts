import { addCompression, emitAssign } from '../../block-hash/module.js';
import {
  i32,
  i32x4,
  i64,
  i64x2,
  range,
  WasmModule,
  type FunctionBuilder,
  type LaneOps,
  type Local,
  type Value,
} from '../../builder/index.js';
import { constantTable, COUNTS, emitRound, sigma } from './rounds.js';

/** Unrolling further is slower: the compiler starts loads early and runs out of registers. */
const ROUNDS_PER_PASS = 4;

/** Sigma 1 of two 32-bit words of `vector`, in lanes 0 and 2. A word doubled into 64 bits rotates by one shift. */
function sigma1OfPair(f: FunctionBuilder, vector: Local, lane: number): Local {
  const [first, second, shift] = COUNTS[32].sigma1;
  const doubled = f.local(i32x4.shuffle(vector, vector, [lane, lane, lane + 1, lane + 1]));
  const sigmas = f.local(i32x4.xor(i64x2.shr(doubled, first), i64x2.shr(doubled, second), i32x4.shr(doubled, shift)));
  return f.local(i32x4.shuffle(sigmas, sigmas, [0, 2, 0, 2]));
}

/** Emits the schedule's next vector of words, after the 16 words of `recent`. */
function emitNextWords(f: FunctionBuilder, ops: LaneOps, recent: Local[]): Local {
  const oneWordOn = range(ops.lanes).map((lane) => lane + 1);
  const straddling = (i: number): Local => f.local(ops.shuffle(recent[i], recent[i + 1], oneWordOn));
  const last = recent[recent.length - 1];
  const partial = ops.add(recent[0], sigma(ops, 'sigma0', straddling(0)), straddling(recent.length / 2));
  if (ops.lanes === 2) return f.local(ops.add(partial, sigma(ops, 'sigma1', last)));
  // Of four words, the last two depend on the first two.
  const halves = (low: Value, high: Value): Value => ops.shuffle(low, high, [0, 1, 4, 5]);
  const half = f.local(ops.add(partial, halves(sigma1OfPair(f, last, 2), ops.const(0))));
  return f.local(ops.add(half, halves(ops.const(0), sigma1OfPair(f, half, 0))));
}

/** One message: the rounds run on the scalar units while the vector units make the schedule, 16 words ahead. */
export function singleModule(name: string, bits: 32 | 64): WasmModule {
  const [word, vector] = bits === 32 ? [i32, i32x4] : [i64, i64x2];
  const wordSize = bits / 8;
  const blockSize = 16 * wordSize;
  const module = new WasmModule(name);
  const table = constantTable(bits);
  const constants = module.data(table);
  /** Each word of the schedule plus its constant. */
  const addends = module.reserve(table.length);

  function emitBlock(f: FunctionBuilder, state: Local[], block: Local): Value[] {
    const variables = state.map((value) => f.local(value));
    const recent = range(blockSize / 16).map((i) => f.local(vector.bswap(vector.load(block, 16 * i))));
    const storeAddends = (words: Local, at: Local | number, offset: number): void =>
      f.store(at, vector.add(words, vector.load(at, constants + offset)), addends + offset);

    const emitSchedule = (at: Local): void => {
      let window = recent;
      for (const i of range(ROUNDS_PER_PASS / vector.lanes)) {
        const words = emitNextWords(f, vector, window);
        storeAddends(words, at, blockSize + 16 * i);
        window = [...window.slice(1), words];
      }
      emitAssign(f, recent, window);
    };
    const emitRounds = (at: Local): void => {
      let next = variables;
      for (const t of range(ROUNDS_PER_PASS)) next = emitRound(f, word, next, word.load(at, addends + t * wordSize));
      emitAssign(f, variables, next);
    };

    recent.forEach((words, i) => storeAddends(words, 0, 16 * i));
    const step = ROUNDS_PER_PASS * wordSize;
    f.for(0, table.length - blockSize, step, (at) => {
      emitSchedule(at);
      emitRounds(at);
    });
    f.for(table.length - blockSize, table.length, step, emitRounds);
    return state.map((value, i) => word.add(value, variables[i]));
  }

  const scratch = { address: addends, size: table.length };
  return addCompression(module, { word, stateWords: 8, littleEndian: false, emitBlock, scratch });
}
