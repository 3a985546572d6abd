import { wasmEngine, type EngineLoader } from '@x/types/engine';
import { binary, INPUT, INPUT_SIZE, STATE } from '../generated/shr224.js';
import { STATE_WORDS, type Absorb } from './state.js';

export const wasmAbsorb: EngineLoader<Absorb> = /* @__PURE__ */ wasmEngine(binary, ({ absorb }, memory) => {
  const words = new DataView(memory.buffer, STATE);
  return (state, bytes, start, end) => {
    for (let i = 0; i < STATE_WORDS; i++) words.setInt32(4 * i, state[i], true);
    for (let offset = start; offset < end; offset += INPUT_SIZE) {
      const slice = bytes.subarray(offset, Math.min(offset + INPUT_SIZE, end));
      memory.set(slice, INPUT);
      absorb(slice.length);
    }
    for (let i = 0; i < STATE_WORDS; i++) state[i] = words.getInt32(4 * i, true);
    // The input lies right after the state. Either may be a password or an HMAC key.
    memory.fill(0, STATE, INPUT + Math.min(end - start, INPUT_SIZE));
  };
});
