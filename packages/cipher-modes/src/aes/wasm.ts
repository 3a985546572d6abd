import type { ChainedOperation, Direction, Kernel } from '../core/kernel.js';
import { windowEngine, type Bind } from '../core/window.js';
import { binary, type Exports } from '../generated/aes.js';

/** Keeps its key schedule from the first use that needs one: storing it costs more than a short message does. */
class WasmAes implements Kernel {
  readonly provider = 'wasm';
  readonly #exports: Exports;
  readonly #bind: Bind;
  readonly #key: Uint8Array;
  readonly #rounds: number;
  #schedule: Uint8Array | undefined;
  ghash: Kernel['ghash'];

  constructor(exports: Exports, bind: Bind, key: Uint8Array) {
    this.#exports = exports;
    this.#bind = bind;
    this.#key = key;
    this.#rounds = key.length / 4 + 6;
  }

  readonly encrypt = (input: Uint8Array, output: Uint8Array): void => this.#run('encrypt', undefined, input, output);
  readonly decrypt = (input: Uint8Array, output: Uint8Array): void => this.#run('decrypt', undefined, input, output);
  readonly counter: ChainedOperation = (register, input, output) => this.#run('counter', register, input, output);
  readonly chain: ChainedOperation = (register, input, output) => this.#run('chain', register, input, output);

  startGcm(register: Uint8Array, blocks: Uint8Array): void {
    this.#bind(this.#exports.startGcm, this.#key, this.#rounds)(register, blocks, blocks);
  }

  #run(
    operation: Direction | 'counter' | 'chain',
    register: Uint8Array | undefined,
    input: Uint8Array,
    output: Uint8Array,
  ): void {
    this.#bind(this.#exports[operation], (this.#schedule ??= this.#expandKey()), this.#rounds)(register, input, output);
  }

  #expandKey(): Uint8Array {
    const schedule = new Uint8Array(16 * (this.#rounds + 1));
    schedule.set(this.#key);
    this.#bind(this.#exports.expandKey, undefined, this.#rounds)(undefined, schedule, schedule);
    return schedule;
  }
}

/** Makes the kernel of a key. No branch or address depends on key or data. */
export const wasmAes = /* @__PURE__ */ windowEngine(
  binary,
  (exports, bind) =>
    (key: Uint8Array): Kernel =>
      new WasmAes(exports, bind, key),
);
