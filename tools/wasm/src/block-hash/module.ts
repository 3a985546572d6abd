import {
  i32,
  i32x4,
  range,
  WasmModule,
  type FunctionBuilder,
  type Local,
  type Value,
  type WordOps,
} from '../builder/index.js';

/** Input arrives in slices that fit the first-level cache. */
const SLICE_SIZE = 16_384;

/** A compression function, for `compressionModule` to wrap in a loop. */
export interface CompressionDesign {
  readonly word: WordOps;
  readonly stateWords: number;
  readonly littleEndian: boolean;
  /** Emits the work on the 16 words at address `block`, and returns the state that follows `state`. */
  readonly emitBlock: (f: FunctionBuilder, state: Local[], block: Local) => Value[];
  /** Memory in which `emitBlock` leaves traces of the message. */
  readonly scratch?: { address: number; size: number };
}

/** Zeroes `size` bytes, a multiple of 16, without the call into the runtime that `memory.fill` costs. */
export function emitZeros(f: FunctionBuilder, address: Value | number, size: number): void {
  const zero = f.local(i32x4.const(0));
  for (const i of range(size / 16)) f.store(address, zero, 16 * i);
}

/** Sets all of `locals` at once: each value sees the old ones. */
export function emitAssign(f: FunctionBuilder, locals: Local[], values: Value[]): void {
  values.map((value) => f.local(value)).forEach((value, i) => f.set(locals[i], value));
}

/** Gives `module` the memory and the `compress` that `CompressionModule` of `@x/types/engine` describes. */
export function addCompression(module: WasmModule, design: CompressionDesign): WasmModule {
  const { word, stateWords } = design;
  const wordSize = word.bits / 8;
  const blockSize = 16 * wordSize;
  const stateAddress = module.reserve(64, 'STATE');
  const input = module.reserve(module.constant('INPUT_SIZE', SLICE_SIZE + 2 * blockSize), 'INPUT');
  const inDigestOrder = (value: Local): Value => (design.littleEndian ? value : word.bswap(value));

  module.export('compress', { params: { length: 'i32' } }, (f, { length }) => {
    const state = range(stateWords).map((i) => f.local(inDigestOrder(f.local(word.load(stateAddress, i * wordSize)))));
    const block = f.local(i32.const(input));
    const end = f.local(i32.add(length, input));
    f.doWhile(
      () => {
        emitAssign(f, state, design.emitBlock(f, state, block));
        emitZeros(f, block, blockSize);
        f.advance(block, blockSize);
      },
      i32.lt(block, end),
    );
    state.forEach((local, i) => f.store(stateAddress, inDigestOrder(local), i * wordSize));
    if (design.scratch) emitZeros(f, design.scratch.address, design.scratch.size);
  });
  return module;
}
