import fc from 'fast-check';
import { watchWasmMemories } from './wasm-memory.js';

// A fixed seed keeps runs repeatable; FC_SEED explores other inputs.
fc.configureGlobal({ seed: Number(process.env.FC_SEED ?? 20_261_221) });
watchWasmMemories();
