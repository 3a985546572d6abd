// GHASH (SP 800-38D section 6.4) by vector permutes, with no branch or address that depends on key or data.
//
// Byte i of a block weighs x^8i. Let table j hold byte j of each nibble's product with the key. Looking up all the
// block's nibbles in it, within a register, gives a vector that weighs x^8j, and Horner's rule sums the 16 of those.
// Several blocks, each with the tables of its own power of the key, share the sum and the reduction.
import {
  i32,
  i8x16,
  range,
  v128,
  type Callee,
  type FunctionBuilder,
  type Value,
  type WasmModule,
} from '../../builder/index.js';
import { and, constantOf, highNibbles, lowNibbles, permute, loadSplat, topBitMask, xor } from './vectors.js';
import { createWindow, OPERATION } from './window.js';

const GROUP_BLOCKS = 4;

/** From this length on, the tables of the higher powers repay their making. */
const GROUPS_FROM = 320;

/** For one power of the key: 16 tables for the high nibbles, interleaved with 16 for the low ones. */
const TABLES_SIZE = 512;

const ZERO = i8x16.const(0);

/** Multiplies by x⁸: each byte of `high` moves up, and the last of `low` moves in. */
function shiftUp(low: Value, high: Value): Value {
  return v128.shuffle(
    low,
    high,
    range(16).map((i) => 15 + i),
  );
}

/** The highest bit of a byte is its lowest power, and x¹²⁸ = 1 + x + x² + x⁷. */
function timesX(value: Value): Value {
  const carries = permute(topBitMask(i8x16.shl(value, 7)), (i) => (i + 15) % 16);
  return xor(
    i8x16.shr(value, 1),
    and(
      carries,
      constantOf((i) => (i === 0 ? 0xe1 : 0x80)),
    ),
  );
}

/** The last byte of `high` is zero, so one folding is enough. */
function reduce(low: Value, high: Value): Value {
  const staying = [1, 2, 7].map((power) => i8x16.shr(high, power));
  const [first, ...others] = [1, 2, 7].map((power) => i8x16.shl(high, 8 - power));
  return xor(low, high, ...staying, shiftUp(ZERO, xor(first, ...others)));
}

function buildTables(f: FunctionBuilder, factor: Value, tables: Value, multiples: number): void {
  const multiple = f.local(factor);
  f.for(0, 8 * 16, 16, (offset) => {
    f.store(offset, multiple, multiples);
    f.set(multiple, timesX(multiple));
  });
  f.for(0, 16, 1, (j) => {
    for (const half of range(2)) {
      const [first, ...rest] = range(4).map((power) =>
        and(
          loadSplat(1, j, multiples + 16 * (4 * half + power)),
          constantOf((nibble) => (nibble & (8 >> power) ? 255 : 0)),
        ),
      );
      f.store(i32.add(tables, i32.shl(j, 5)), xor(first, ...rest), 16 * half);
    }
  });
}

/** Adds a function that folds the blocks from `start` to `end` into `state`, `count` at a time. */
function addAbsorber(module: WasmModule, tables: number, count: number): Callee {
  const signature = { params: { state: 'v128', start: 'i32', end: 'i32' }, result: 'v128' } as const;
  return module.func(`absorb${count}`, signature, (f, { state, start, end }) => {
    f.for(start, end, 16 * count, (address) => {
      // The last block takes the first power. The first block, which waits for the state, is summed last.
      const nibbles = range(count).flatMap((power) => {
        const block = v128.load(address, 16 * (count - 1 - power));
        const input = f.local(power === count - 1 ? xor(block, state) : block);
        return [f.local(highNibbles(input)), f.local(lowNibbles(input))];
      });
      const [low, high] = [f.local(ZERO), f.local(ZERO)];
      const row = f.local(i32.const(TABLES_SIZE));
      f.doWhile(() => {
        f.advance(row, -32);
        const [first, ...rest] = nibbles.map((indices, i) =>
          v128.swizzle(v128.load(row, tables + TABLES_SIZE * (i >> 1) + 16 * (i & 1)), indices),
        );
        f.set(high, shiftUp(low, high));
        f.set(low, xor(xor(first, ...rest), shiftUp(ZERO, low)));
      }, row);
      f.set(state, reduce(low, high));
    });
    return state;
  });
}

export function ghashModule(): WasmModule {
  const tablesSize = GROUP_BLOCKS * TABLES_SIZE;
  const { module, key, state, data, scratch } = createWindow('ghash', {
    key: 16,
    state: 16,
    scratch: tablesSize + 8 * 16,
  });
  const zeros = module.reserve(16);
  const build = module.func('buildTables', { params: { factor: 'v128', tables: 'i32' } }, (f, { factor, tables }) =>
    buildTables(f, factor, tables, scratch + tablesSize),
  );
  const absorbSingly = addAbsorber(module, scratch, 1);
  const absorbGroups = addAbsorber(module, scratch, GROUP_BLOCKS);

  module.export('absorb', OPERATION, (f, { length }) => {
    const power = f.local(v128.load(key));
    const sum = f.local(v128.load(state));
    const rest = f.local(i32.const(data));
    f.call(build, power, scratch);
    f.if(i32.ge(length, GROUPS_FROM), () => {
      f.for(scratch + TABLES_SIZE, scratch + tablesSize, TABLES_SIZE, (tables) => {
        f.set(power, f.result(absorbSingly, power, zeros, zeros + 16));
        f.call(build, power, tables);
      });
      f.advance(rest, i32.and(length, -16 * GROUP_BLOCKS));
      f.set(sum, f.result(absorbGroups, sum, data, rest));
    });
    f.store(state, f.result(absorbSingly, sum, rest, i32.add(length, data)));
  });
  return module;
}
