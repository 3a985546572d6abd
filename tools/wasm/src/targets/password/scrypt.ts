// scryptROMix (RFC 7914, section 5). The memory is the table V, and then two blocks that take turns as X.
// Each 64 bytes are kept as the four diagonals of Salsa20's matrix, so that a vector holds a word of each quarter-round.
import {
  i32,
  i32x4,
  range,
  v128,
  WasmModule,
  type FunctionBuilder,
  type Local,
  type Value,
} from '../../builder/index.js';

const SALSA_SIZE = 64;
const ROTATIONS = [7, 9, 13, 18];

function rotateLanes(vector: Value, count: number): Value {
  const lanes = range(4).map((lane) => (lane + count) % 4);
  return i32x4.shuffle(vector, vector, lanes);
}

/** The Salsa20/8 core (section 3), in place. */
function salsa(f: FunctionBuilder, state: Local[]): void {
  let words = state.map((vector) => f.local(vector));
  for (let round = 0; round < 8; round++) {
    ROTATIONS.forEach((count, step) => {
      const sum = f.local(i32x4.add(words[step], words[(step + 3) % 4]));
      const target = words[(step + 1) % 4];
      f.set(target, i32x4.xor(target, i32x4.shl(sum, count), i32x4.shr(sum, 32 - count)));
    });
    // Transposing makes the next round's rows into columns.
    words = range(4).map((i) => (i === 0 ? words[0] : f.local(rotateLanes(words[4 - i], i))));
  }
  state.forEach((vector, i) => f.set(vector, i32x4.add(vector, words[i])));
}

/** scryptBlockMix (section 4) of the XOR of `sources`, which are `size` bytes each. */
function blockMix(f: FunctionBuilder, target: Local, sources: Local[], size: Local): void {
  const read = (offset: Value, fixedOffset: number): Value => {
    const [first, ...rest] = sources.map((source) => v128.load(i32.add(source, offset), fixedOffset));
    return i32x4.xor(first, ...rest);
  };
  const state = range(4).map((i) => f.local(read(i32.sub(size, SALSA_SIZE), 16 * i)));
  const halves = [target, f.local(i32.add(target, i32.shr(size, 1)))];
  f.for(0, size, 2 * SALSA_SIZE, (offset) => {
    halves.forEach((half, parity) => {
      state.forEach((vector, i) => f.set(vector, i32x4.xor(vector, read(offset, SALSA_SIZE * parity + 16 * i))));
      salsa(f, state);
      const output = f.local(i32.add(half, i32.shr(offset, 1)));
      state.forEach((vector, i) => f.store(output, vector, 16 * i));
    });
  });
}

export function scryptModule(): WasmModule {
  const module = new WasmModule('scrypt');
  module.growable = true;

  module.export('fill', { params: { size: 'i32', start: 'i32', end: 'i32' } }, (f, { size, start, end }) => {
    f.for(start, end, 1, (step) => {
      const source = f.local(i32.mul(step, size));
      blockMix(f, f.local(i32.add(source, size)), [source], size);
    });
  });

  const params = { size: 'i32', count: 'i32', start: 'i32', end: 'i32' } as const;
  module.export('mix', { params }, (f, { size, count, start, end }) => {
    f.for(start, end, 1, (step) => {
      const turn = i32.and(step, 1);
      const source = f.local(i32.mul(i32.add(count, turn), size));
      const target = f.local(i32.mul(i32.add(count, i32.xor(turn, 1)), size));
      const integer = i32.load(i32.sub(i32.add(source, size), SALSA_SIZE));
      const entry = f.local(i32.mul(i32.and(integer, i32.sub(count, 1)), size));
      // WebAssembly has no prefetch. Reading a word of each cache line first makes their misses overlap.
      f.for(0, size, SALSA_SIZE, (offset) => f.store(target, i32.load(i32.add(entry, offset))));
      blockMix(f, target, [source, entry], size);
    });
  });
  return module;
}
