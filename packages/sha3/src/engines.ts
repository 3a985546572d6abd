import { wasmEngine, type EngineLoader } from '@x/types/engine';
import { binary } from './generated/keccak.js';
import { jsKeccak } from './js.js';
import { Keccak } from './keccak.js';

export const wasm: EngineLoader<Keccak> = /* @__PURE__ */ wasmEngine(
  binary,
  (exports, memory) => new Keccak('wasm', exports, memory),
);

let plain: Keccak | undefined;

/** Returns the `js` engine, which is built on first use. */
export function js(): Keccak {
  return (plain ??= jsKeccak());
}
