import type { WasmModule } from '../../builder/index.js';
import { adler32Module, crc32Module } from './checksums.js';
import { md5Module } from './md5.js';
import { ripemd160Module } from './ripemd160.js';
import { sha1Module } from './sha1.js';

export function modules(): WasmModule[] {
  return [md5Module(), sha1Module(), ripemd160Module(), crc32Module(), adler32Module()];
}
