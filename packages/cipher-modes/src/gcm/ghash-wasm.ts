import type { Ghash } from '../core/kernel.js';
import { windowEngine } from '../core/window.js';
import { binary } from '../generated/ghash.js';

/** Makes the GHASH of a key. No branch or address depends on key or data. */
export const wasmGhash = /* @__PURE__ */ windowEngine(
  binary,
  (exports, bind) =>
    (key: Uint8Array): Ghash =>
      bind(exports.absorb, key),
);
