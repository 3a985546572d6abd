import type { WasmModule } from '../../builder/index.js';
import { aesModule } from './aes.js';
import { arc4Module } from './arc4.js';
import { ghashModule } from './ghash.js';
import { saferModule } from './safer.js';
import { teaModule, xteaModule } from './tea.js';

export function modules(): WasmModule[] {
  return [aesModule(), ghashModule(), teaModule(), xteaModule(), saferModule(), arc4Module()];
}
