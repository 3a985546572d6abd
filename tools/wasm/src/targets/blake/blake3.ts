// Exports the `Compressions` of @x/blake.
import {
  BLOCK_SIZE,
  CHUNK_END,
  CHUNK_SIZE,
  CHUNK_START,
  INPUT,
  KEY,
  MEMORY_SIZE,
  PARENT,
  ROOT,
  VALUE_SIZE,
} from '../../../../../packages/blake/src/blake3/layout.js';
import { blake3Schedule, IV } from '../../../../../packages/blake/src/constants.js';
import { emitAssign } from '../../block-hash/module.js';
import {
  i32,
  i32x4,
  i64,
  range,
  v128,
  WasmModule,
  type Callee,
  type FunctionBuilder,
  type Local,
  type Value,
} from '../../builder/index.js';
import { wordParams } from '../../field/workspace.js';
import { emitRounds, withByteRotations } from './rounds.js';

const LANES = 4;

function exportCompress(module: WasmModule): void {
  const params = wordParams(['output', 'value', 'block', 'length', 'low', 'high', 'flags']);
  module.export('compress', { params }, (f, { output, value, block, length, low, high, flags }) => {
    const chaining = range(8).map((i) => i32.load(value, 4 * i));
    const initial = [...chaining, ...IV.slice(0, 4).map(i32.const), low, high, length, flags];
    const message = range(16).map((i) => i32.load(block, 4 * i));
    const v = emitRounds(f, i32, initial, message, blake3Schedule());
    f.if(i32.and(flags, ROOT), () => {
      chaining.forEach((old, i) => f.store(output, i32.xor(v[8 + i], old), VALUE_SIZE + 4 * i));
    });
    for (const i of range(8)) f.store(output, i32.xor(v[i], v[8 + i]), 4 * i);
  });
}

/** Turns four vectors, each with four words of one input, into four with one word of each input; and back. */
function transpose(f: FunctionBuilder, rows: Value[]): Local[] {
  const [a, b, c, d] = rows.map((row) => f.local(row));
  return [
    [0, 4, 1, 5],
    [2, 6, 3, 7],
  ].flatMap((interleaved) => {
    const [left, right] = [f.local(i32x4.shuffle(a, b, interleaved)), f.local(i32x4.shuffle(c, d, interleaved))];
    return [f.local(i32x4.shuffle(left, right, [0, 1, 4, 5])), f.local(i32x4.shuffle(left, right, [2, 3, 6, 7]))];
  });
}

/** Hashes `count` nodes of `size` bytes, one in each lane. Chunks have a `counterStep` of 1, and parents of 0. */
function nodesRoutine(module: WasmModule): Callee {
  const params = {
    ...wordParams(['output', 'input', 'count', 'size', 'flags', 'firstFlags', 'lastFlags']),
    counter: 'i64',
    counterStep: 'i64',
  } as const;
  return module.func('hashNodes', { params }, (f, { output, input, count, size, counter, counterStep, ...given }) => {
    const lanes = withByteRotations(f, i32x4);
    f.for(0, count, LANES, () => {
      const [low, high] = [f.declare('v128'), f.declare('v128')];
      for (const lane of range(LANES)) {
        f.set(low, i32x4.replace(low, lane, i32.wrap(counter)));
        f.set(high, i32x4.replace(high, lane, i32.wrap(i64.shr(counter, 32))));
        f.set(counter, i64.add(counter, counterStep));
      }
      const values = range(8).map((i) => f.local(i32x4.splat(i32.load(KEY, 4 * i))));
      const flags = f.local(i32.or(given.flags, given.firstFlags));
      const lastBlock = f.local(i32.add(input, size, -BLOCK_SIZE));
      f.doWhile(
        () => {
          f.if(i32.eq(input, lastBlock), () => f.set(flags, i32.or(flags, given.lastFlags)));
          const blocks = range(LANES).map((lane) => f.local(i32.add(input, i32.mul(size, lane))));
          const wordsFrom = (offset: number): Value[] => blocks.map((block) => v128.load(block, offset));
          const message = range(4).flatMap((i) => transpose(f, wordsFrom(16 * i)));
          const constants = IV.slice(0, 4).map(i32x4.const);
          const initial = [...values, ...constants, low, high, i32x4.const(BLOCK_SIZE), i32x4.splat(flags)];
          const v = emitRounds(f, lanes, initial, message, blake3Schedule());
          emitAssign(
            f,
            values,
            range(8).map((i) => i32x4.xor(v[i], v[8 + i])),
          );
          f.set(flags, given.flags);
          f.advance(input, BLOCK_SIZE);
        },
        i32.le(input, lastBlock),
      );
      for (const half of range(2)) {
        transpose(f, values.slice(4 * half, 4 * half + 4)).forEach((words, lane) => {
          f.store(output, words, lane * VALUE_SIZE + 16 * half);
        });
      }
      f.advance(input, i32.mul(size, LANES - 1));
      f.advance(output, LANES * VALUE_SIZE);
    });
  });
}

export function blake3Module(): WasmModule {
  const module = new WasmModule('blake3');
  module.reserve(MEMORY_SIZE);
  exportCompress(module);
  const hashNodes = nodesRoutine(module);
  module.export('hashChunks', { params: wordParams(['output', 'count', 'low', 'high', 'flags']) }, (f, p) => {
    const counter = i64.or(i64.extend(p.low), i64.shl(i64.extend(p.high), 32));
    f.call(hashNodes, p.output, INPUT, p.count, CHUNK_SIZE, p.flags, CHUNK_START, CHUNK_END, counter, 1);
  });
  module.export('hashParents', { params: wordParams(['output', 'pairs', 'count', 'flags']) }, (f, p) => {
    f.call(hashNodes, p.output, p.pairs, p.count, BLOCK_SIZE, i32.or(p.flags, PARENT), 0, 0, 0, 0);
  });
  return module;
}
