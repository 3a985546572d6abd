import { wasmEngine, WasmScratch, type EngineLoader, type WasmBinary } from '@x/types/engine';

/** A wasm function that works on the first `length` bytes of the window. */
export type WindowOperation = (length: number, rounds: number) => void;

interface WindowExports extends Record<'keyAddress' | 'stateAddress' | 'dataAddress' | 'windowSize', () => number> {
  /** Zeroes the key, the state, all scratch space and the first `length` bytes of the window. */
  wipe: (length: number) => void;
}

/** Runs an operation over `input`. `state` is updated; without `output`, the window is not read back. */
export type Run = (state: Uint8Array | undefined, input: Uint8Array, output?: Uint8Array) => void;

/** Binds an operation to a key. */
export type Bind = (operation: WindowOperation, key?: Uint8Array, rounds?: number) => Run;

/** Defines a `wasm` engine whose memory holds secrets only during a call: each copies them in, and wipes them. */
export function windowEngine<Exports extends WindowExports, T>(
  binary: WasmBinary<Exports>,
  define: (exports: Exports, bind: Bind) => T,
): EngineLoader<T> {
  return wasmEngine(binary, (exports, memory) => {
    const keyAddress = exports.keyAddress();
    const stateAddress = exports.stateAddress();
    const dataAddress = exports.dataAddress();
    const windowSize = exports.windowSize();
    const scratch = new WasmScratch(memory, exports.wipe);
    return define(exports, (operation, key, rounds = 0) => (state, input, output) => {
      scratch.use(() => {
        if (key) scratch.write(keyAddress, key);
        if (state) scratch.write(stateAddress, state);
        scratch.stream(input, dataAddress, windowSize, (size, offset) => {
          operation(size, rounds);
          if (output) scratch.readInto(output, dataAddress, size, offset);
        });
        if (state) scratch.readInto(state, stateAddress);
      });
    });
  });
}

export type BlockCipherExports = WindowExports & Record<'encrypt' | 'decrypt' | 'counter', WindowOperation>;
