import type { WasmModule } from '../../builder/index.js';
import { blake2bModule, blake2sModule } from './blake2.js';
import { blake3Module } from './blake3.js';

export function modules(): WasmModule[] {
  return [blake2bModule(), blake2sModule(), blake3Module()];
}
