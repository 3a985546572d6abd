import type { WasmModule } from '../../builder/index.js';
import { aesModule } from './aes.js';
import { arc4Module } from './arc4.js';
import { chacha20Module } from './chacha20.js';
import { ghashModule } from './ghash.js';
import { poly1305Module } from './poly1305.js';
import { saferModule } from './safer.js';
import { teaModule, xteaModule } from './tea.js';

export function modules(): WasmModule[] {
  return [
    aesModule(),
    ghashModule(),
    chacha20Module(),
    poly1305Module(),
    teaModule(),
    xteaModule(),
    saferModule(),
    arc4Module(),
  ];
}
