import type { WasmModule } from '../../builder/index.js';
import { blowfishModule } from './blowfish.js';
import { scryptModule } from './scrypt.js';

export function modules(): WasmModule[] {
  return [scryptModule(), blowfishModule()];
}
