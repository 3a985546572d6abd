import type { Kernel } from '../core/kernel.js';
import { wasmKernel, windowEngine } from '../core/window.js';
import { binary } from '../generated/aes.js';

/** Expands a key and makes its kernel. No branch or address depends on key or data. */
export const wasmAes = /* @__PURE__ */ windowEngine(binary, (exports, bind) => (key: Uint8Array): Kernel => {
  const rounds = key.length / 4 + 6;
  const schedule = new Uint8Array(16 * (rounds + 1));
  schedule.set(key);
  bind(exports.expandKey, undefined, rounds)(undefined, schedule, schedule);
  const kernel = wasmKernel(exports, bind, schedule, rounds);
  kernel.chain = bind(exports.chain, schedule, rounds);
  return kernel;
});
