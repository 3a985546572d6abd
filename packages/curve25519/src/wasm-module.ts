import { wasmEngine, WasmScratch, type EngineLoader } from '@x/types/engine';
import { binary, type Exports } from './generated/curve25519.js';

/** The result is written at the start of memory, and the arguments follow it. */
export const OUTPUT = 0;
const OUTPUT_SIZE = 64;

/** The one instance, which both curves use. */
export interface WasmModule {
  readonly exports: Exports;
  readonly scratch: WasmScratch;
}

export const wasmModule: EngineLoader<WasmModule> = /* @__PURE__ */ wasmEngine(binary, (exports, memory) => ({
  exports,
  scratch: new WasmScratch(memory, () => exports.wipe(), OUTPUT + OUTPUT_SIZE),
}));
