import { COUNTER, INPUT, MEMORY_SIZE, STATE } from '../../../../../packages/blake/src/blake2/layout.js';
import { blake2Schedule, IV, IV_LOW_HALVES } from '../../../../../packages/blake/src/constants.js';
import { emitZeros } from '../../block-hash/module.js';
import { i32, i64, range, WasmModule, type ScalarOps, type Value } from '../../builder/index.js';
import { emitRounds } from './rounds.js';

/** Exports the `Compress` of @x/blake: the function F of RFC 7693, section 3.2, in a loop. */
function blake2Module(name: string, word: ScalarOps, iv: (number | bigint)[], rounds: number): WasmModule {
  const module = new WasmModule(name);
  module.reserve(MEMORY_SIZE);
  const wordSize = word.bits / 8;
  const blockSize = 16 * wordSize;

  module.export('compress', { params: { length: 'i32', isLast: 'i32' } }, (f, { length, isLast }) => {
    const block = f.local(i32.const(INPUT));
    f.doWhile(() => {
      const taken = f.local(i32.const(blockSize));
      const lastFlag = f.local(word.const(0));
      f.if(i32.le(length, blockSize), () => {
        f.set(taken, length);
        f.if(isLast, () => f.set(lastFlag, word.const(-1)));
      });
      f.store(COUNTER, i64.add(i64.load(COUNTER), i64.extend(taken)));
      f.set(length, i32.sub(length, taken));

      const state = range(8).map((i) => word.load(STATE, i * wordSize));
      // BLAKE2b's counter has 128 bits, of which no message reaches the upper 64.
      const counter = [word.load(COUNTER), wordSize === 4 ? word.load(COUNTER, 4) : 0];
      const tweaks = [0, 0, 0, 0, ...counter, lastFlag, 0];
      const lower = iv.map((constant, i): Value => word.xor(constant, tweaks[i]));
      const message = range(16).map((i) => word.load(block, i * wordSize));
      const v = emitRounds(f, word, [...state, ...lower], message, blake2Schedule(rounds));
      state.forEach((old, i) => f.store(STATE, word.xor(old, v[i], v[8 + i]), i * wordSize));
      emitZeros(f, block, blockSize);
      f.advance(block, blockSize);
    }, length);
  });
  return module;
}

export function blake2bModule(): WasmModule {
  const iv = IV.map((high, i) => (BigInt(high) << 32n) | BigInt(IV_LOW_HALVES[i]));
  return blake2Module('blake2b', i64, iv, 12);
}

export function blake2sModule(): WasmModule {
  return blake2Module('blake2s', i32, IV, 10);
}
