// Bitsliced AES as passes over memory. A round is three short loops over all the batches of eight blocks: that spills
// fewer registers than one long loop over a batch, and lets the processor work on several batches at once.
import {
  i32,
  i32x4,
  i8x16,
  range,
  v128,
  type Callee,
  type FunctionBuilder,
  type Local,
  type Operand,
  type Value,
  type WasmModule,
} from '../../builder/index.js';
import { sboxFirstHalf, sboxSecondHalf } from './aes-circuit.js';
import {
  mixColumns,
  shiftRows,
  spread,
  transpose,
  undoLinearMap,
  unmixColumns,
  unshiftRows,
  type Step,
} from './aes-planes.js';
import { xor } from './vectors.js';
import { BATCH_SIZE, WINDOW_SIZE, type Blocks } from './window.js';

/** A round key is held as the planes of eight copies. */
const KEY_SIZE = BATCH_SIZE;
const KEYS_SIZE = 15 * KEY_SIZE;

/** The halves of the S-box take turns on this much data, and the norms that pass between them take half as much. */
const GROUP_SIZE = 2048;

/** The last byte of a counter comes round after this much keystream. */
export const RUN_SIZE = 256 * 16;

/** The keys, the norms, and a batch for each run of counters and one more. */
export const BITSLICED_SCRATCH_SIZE = KEYS_SIZE + GROUP_SIZE / 2 + (WINDOW_SIZE / RUN_SIZE + 1) * BATCH_SIZE;

const vectorsAt = (address: Operand, offset = 0, count = 8): Value[] =>
  range(count).map((i) => v128.load(address, offset + 16 * i));

function storeVectors(f: FunctionBuilder, address: Operand, vectors: Value[], offset = 0): void {
  vectors.forEach((vector, i) => f.store(address, vector, offset + 16 * i));
}

const xorEach = (left: Value[], right: Value[]): Value[] => left.map((vector, i) => xor(vector, right[i]));

/** Adds the passes to a module, and writes the calls to them. */
export class Bitsliced {
  readonly #module: WasmModule;
  readonly #keys: number;
  readonly #norms: number;
  readonly #probes: number;
  readonly #sliceKeys: Callee;
  readonly #substitute: Callee;
  readonly #passes: Record<'enter' | 'mix' | 'shift' | 'unshift' | 'unmap' | 'unmix' | 'leave', Callee>;

  constructor(module: WasmModule, plainKeys: number, scratch: number) {
    this.#module = module;
    this.#keys = scratch;
    this.#norms = scratch + KEYS_SIZE;
    this.#probes = this.#norms + GROUP_SIZE / 2;
    this.#sliceKeys = module.func('sliceKeys', { params: { rounds: 'i32' } }, (f, { rounds }) =>
      f.for(0, i32.add(rounds, 1), 1, (round) => {
        const planes = spread(f, v128.load(i32.mul(round, 16), plainKeys));
        storeVectors(f, f.local(i32.mul(round, KEY_SIZE)), planes, this.#keys);
      }),
    );
    this.#substitute = this.#addSubstitution();
    this.#passes = {
      enter: this.#addPass('enter', [transpose, 'addKey']),
      mix: this.#addPass('mix', [shiftRows, mixColumns, 'addKey']),
      shift: this.#addPass('shift', [shiftRows]),
      unshift: this.#addPass('unshift', [unshiftRows, undoLinearMap]),
      unmap: this.#addPass('unmap', [undoLinearMap]),
      unmix: this.#addPass('unmix', ['addKey', unmixColumns]),
      leave: this.#addPass('leave', ['addKey', transpose]),
    };
  }

  encrypt(f: FunctionBuilder, blocks: Blocks): void {
    f.call(this.#sliceKeys, blocks.rounds);
    this.#startEncrypting(f, blocks.start, blocks.end);
    this.#finishEncrypting(f, blocks);
  }

  /**
   * As `encrypt`, for successive counters. Through two rounds, the last byte of a counter never meets the three before
   * it, so the state is the XOR of a function of each. So only the first run of 256 takes those rounds, with a probe
   * for each later run. A later state is that of 256r blocks before, plus the difference between two probes.
   */
  encryptCounters(f: FunctionBuilder, blocks: Blocks): void {
    const { start, end } = blocks;
    const probesEnd = this.#probes + (WINDOW_SIZE / RUN_SIZE + 1) * BATCH_SIZE;
    const counter = f.local(i32x4.bswap(v128.load(start)));
    const firstCarry = f.local(i32.sub(256, i32.load8(start, 15)));
    f.for(this.#probes, probesEnd, BATCH_SIZE, (probe) => {
      storeVectors(f, probe, Array<Value>(8).fill(f.local(i32x4.bswap(counter))));
      f.set(counter, i32x4.add(counter, i32x4.of([0, 0, 0, 256])));
    });
    f.call(this.#sliceKeys, blocks.rounds);
    this.#startEncrypting(f, this.#probes, probesEnd);
    this.#startEncrypting(f, start, i32.add(start, RUN_SIZE));
    f.for(RUN_SIZE, i32.sub(end, start), BATCH_SIZE, (offset) => {
      const inRun = f.local(i32.rem(offset, RUN_SIZE));
      const probe = f.local(i32.mul(i32.div(offset, RUN_SIZE), BATCH_SIZE));
      const carried = f.local(carriedBlocks(f, i32.sub(firstCarry, i32.div(inRun, 16))));
      const difference = (next: number): Value[] =>
        xorEach(vectorsAt(probe, this.#probes + next), vectorsAt(0, this.#probes + next));
      const [before, after] = [difference(0), difference(BATCH_SIZE)];
      const chosen = range(8).map((bit) => v128.bitselect(after[bit], before[bit], carried));
      storeVectors(f, f.local(i32.add(start, offset)), xorEach(vectorsAt(f.local(i32.add(start, inRun))), chosen));
    });
    this.#finishEncrypting(f, blocks);
  }

  decrypt(f: FunctionBuilder, { start, end, rounds }: Blocks): void {
    const { enter, unshift, unmap, unmix, leave } = this.#passes;
    const round = f.local(rounds);
    f.call(this.#sliceKeys, rounds);
    f.call(enter, start, end, round);
    f.doWhile(() => {
      f.advance(round, -1);
      f.call(unshift, start, end, round);
      f.call(this.#substitute, start, end);
      f.call(unmap, start, end, round);
      f.if(round, () => f.call(unmix, start, end, round));
    }, round);
    f.call(leave, start, end, 0);
  }

  #encryptRounds(f: FunctionBuilder, start: Operand, end: Operand, first: number, stop: Operand): void {
    f.for(first, stop, 1, (round) => {
      f.call(this.#substitute, start, end);
      f.call(this.#passes.mix, start, end, round);
    });
  }

  /** Through the second round. */
  #startEncrypting(f: FunctionBuilder, start: Operand, end: Operand): void {
    f.call(this.#passes.enter, start, end, 0);
    this.#encryptRounds(f, start, end, 1, 3);
  }

  #finishEncrypting(f: FunctionBuilder, { start, end, rounds }: Blocks): void {
    this.#encryptRounds(f, start, end, 3, rounds);
    f.call(this.#substitute, start, end);
    f.call(this.#passes.shift, start, end, rounds);
    f.call(this.#passes.leave, start, end, rounds);
  }

  #addPass(name: string, steps: (Step | 'addKey')[]): Callee {
    return this.#module.func(
      name,
      { params: { start: 'i32', end: 'i32', round: 'i32' } },
      (f, { start, end, round }) => {
        const key = f.local(i32.mul(round, KEY_SIZE));
        f.for(start, end, BATCH_SIZE, (batch) => {
          let planes = vectorsAt(batch);
          for (const step of steps) {
            planes =
              step === 'addKey'
                ? xorEach(planes, vectorsAt(key, this.#keys))
                : step(
                    f,
                    planes.map((plane) => f.local(plane)),
                  );
          }
          storeVectors(f, batch, planes);
        });
      },
    );
  }

  #addSubstitution(): Callee {
    return this.#module.func('substitute', { params: { start: 'i32', end: 'i32' } }, (f, { start, end }) =>
      f.for(start, end, GROUP_SIZE, (group) => {
        const groupEnd = f.local(i32.add(group, GROUP_SIZE));
        f.if(i32.gt(groupEnd, end), () => f.set(groupEnd, end));
        const forEachBatch = (body: (batch: Local, norm: Local) => void): void => {
          const norm = f.local(i32.const(this.#norms));
          f.for(group, groupEnd, BATCH_SIZE, (batch) => {
            body(batch, norm);
            f.advance(norm, BATCH_SIZE / 2);
          });
        };
        forEachBatch((batch, norm) =>
          sboxFirstHalf(f, vectorsAt(batch), (i, wire) => f.store(i < 8 ? batch : norm, wire, 16 * (i % 8))),
        );
        forEachBatch((batch, norm) =>
          sboxSecondHalf(f, [...vectorsAt(batch), ...vectorsAt(norm, 0, 4)], (bit, plane) =>
            f.store(batch, plane, 16 * bit),
          ),
        );
      }),
    );
  }
}

/** A mask of the blocks of a batch from `first` on, which may lie outside it. In GCM a counter can be secret. */
function carriedBlocks(f: FunctionBuilder, first: Value): Value {
  const signed = f.local(first);
  const clamped = f.local(i32.and(signed, i32.not(i32.sar(signed, 31))));
  return i8x16.splat(i32.and(i32.shl(255, clamped), i32.sar(i32.sub(clamped, 8), 31)));
}
