import { wasmEngine, WasmScratch, type EngineLoader } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, STATE } from '../generated/shr224.js';
import { STATE_WORDS, type Absorb } from './state.js';

export const wasmAbsorb: EngineLoader<Absorb> = /* @__PURE__ */ wasmEngine(binary, ({ absorb }, memory) => {
  const words = new DataView(memory.buffer, STATE);
  // The input lies right after the state. Either may be a password or an HMAC key.
  const scratch = new WasmScratch(memory, (streamed) => memory.fill(0, STATE, INPUT + streamed));
  return (state, stripes) =>
    scratch.use(() => {
      for (let i = 0; i < STATE_WORDS; i++) words.setInt32(4 * i, state[i], true);
      scratch.stream(stripes, INPUT, INPUT_SIZE, (length) => absorb(length));
      for (let i = 0; i < STATE_WORDS; i++) state[i] = words.getInt32(4 * i, true);
    });
});
