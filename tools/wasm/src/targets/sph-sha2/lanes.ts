import { emitAssign, emitZeros } from '../../block-hash/module.js';
import { i32, i32x4, range, WasmModule, type FunctionBuilder, type Local, type Value } from '../../builder/index.js';
import { constantTable, emitRound, sigma } from './rounds.js';

const LANES = 4;
const LANE_SIZE = 4096 + 128;
const ROUNDS_PER_PASS = 2;
const SCHEDULE_SIZE = 64 * 16;

function loadIntoEachLane(address: Local, offset: number): Value {
  return { type: 'v128', emit: (m) => m.v128.load32_splat(offset, 4, address.emit(m)) };
}

/** Turns four vectors of one lane each into four vectors of one word each, and back. */
function transpose(f: FunctionBuilder, rows: Value[]): Local[] {
  const [a, b, c, d] = rows.map((row) => f.local(row));
  const pick = (left: Local, right: Local, lanes: number[]): Local => f.local(i32x4.shuffle(left, right, lanes));
  return [
    [0, 4, 1, 5],
    [2, 6, 3, 7],
  ].flatMap((lanes) => {
    const [upper, lower] = [pick(a, b, lanes), pick(c, d, lanes)];
    return [pick(upper, lower, [0, 1, 4, 5]), pick(upper, lower, [2, 3, 6, 7])];
  });
}

/** Loads four big-endian words from each lane's address. */
function loadWords(f: FunctionBuilder, addresses: (Local | number)[], offset: number): Local[] {
  return transpose(
    f,
    addresses.map((address) => i32x4.bswap(i32x4.load(address, offset))),
  );
}

/**
 * SHA-256 on four messages at once. `compress` folds `length` bytes from each of four addresses into that lane's state,
 * and zeroes them.
 */
export function lanesModule(): WasmModule {
  const module = new WasmModule('sha256-lanes');
  const constants = module.data(constantTable(32));
  const schedule = module.reserve(SCHEDULE_SIZE);
  const firstState = module.reserve(LANES * 32, 'STATES');
  const states = range(LANES).map((lane) => firstState + 32 * lane);
  module.reserve(LANES * module.constant('INPUT_SIZE', LANE_SIZE), 'INPUTS');

  /** Emits a few rounds from round `t`, and with `expand` the words that are needed 16 rounds later. */
  function emitPass(f: FunctionBuilder, variables: Local[], t: Local, expand: boolean): void {
    const [wordsAt, constantsAt] = [f.local(i32.shl(t, 4)), f.local(i32.shl(t, 2))];
    const word = (i: number): Local => f.local(i32x4.load(wordsAt, schedule + 16 * i));
    let next = variables;
    for (const i of range(ROUNDS_PER_PASS)) {
      const current = word(i);
      next = emitRound(f, i32x4, next, i32x4.add(current, loadIntoEachLane(constantsAt, constants + 4 * i)));
      if (!expand) continue;
      const later = i32x4.add(
        current,
        sigma(i32x4, 'sigma0', word(i + 1)),
        word(i + 9),
        sigma(i32x4, 'sigma1', word(i + 14)),
      );
      f.store(wordsAt, later, schedule + 16 * (i + 16));
    }
    emitAssign(f, variables, next);
  }

  const params = { first: 'i32', second: 'i32', third: 'i32', fourth: 'i32', length: 'i32' } as const;
  module.export('compress', { params }, (f, { length, ...addresses }) => {
    const blocks = Object.values(addresses);
    const state = [0, 16].flatMap((offset) => loadWords(f, states, offset));
    f.for(0, length, 64, () => {
      for (const offset of [0, 16, 32, 48]) {
        loadWords(f, blocks, offset).forEach((words, i) => f.store(0, words, schedule + 4 * offset + 16 * i));
      }
      for (const block of blocks) {
        emitZeros(f, block, 64);
        f.advance(block, 64);
      }
      const variables = state.map((value) => f.local(value));
      f.for(0, 48, ROUNDS_PER_PASS, (t) => emitPass(f, variables, t, true));
      f.for(48, 64, ROUNDS_PER_PASS, (t) => emitPass(f, variables, t, false));
      state.forEach((value, i) => f.set(value, i32x4.add(value, variables[i])));
    });
    for (const half of [0, 1]) {
      const rows = transpose(f, state.slice(4 * half, 4 * half + 4));
      rows.forEach((row, lane) => f.store(states[lane], i32x4.bswap(row), 16 * half));
    }
    f.for(0, SCHEDULE_SIZE, 128, (offset) => emitZeros(f, f.local(i32.add(offset, schedule)), 128));
  });
  return module;
}
