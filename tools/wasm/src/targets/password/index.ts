import type { WasmModule } from '../../builder/index.js';
import { argon2Module } from './argon2.js';
import { blowfishModule } from './blowfish.js';
import { scryptModule } from './scrypt.js';

export function modules(): WasmModule[] {
  return [argon2Module(), scryptModule(), blowfishModule()];
}
