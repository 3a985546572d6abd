import { checkBoolean, type WasmBinary } from '@x/types/engine';
import type { BlockCipherExports } from '../core/window.js';
import { binary as wasmTea } from '../generated/tea.js';
import { binary as wasmXtea } from '../generated/xtea.js';
import { defineLegacyCipher, type KernelFactory, type LegacyBlockCipher, type RoundsOptions } from './block-cipher.js';
import { jsTea, jsXtea } from './tea-js.js';

/** Options of `tea` and `xtea`. A round is a cycle that updates both words, and 32 is standard. */
export interface TeaOptions extends RoundsOptions {
  /** Reads the words of key and block low byte first, as C code that casts its buffers does on x86 and ARM. */
  littleEndian?: boolean;
}

function defineTea(
  algorithm: string,
  js: KernelFactory,
  wasm: WasmBinary<BlockCipherExports>,
): LegacyBlockCipher<TeaOptions> {
  return defineLegacyCipher<TeaOptions>({
    algorithm,
    minKeySize: 16,
    maxRounds: 2 ** 31 - 1,
    defaultRounds: () => 32,
    expand(key, _, { littleEndian = false }) {
      const schedule = new Uint8Array(17);
      schedule.set(key);
      schedule[16] = Number(checkBoolean(littleEndian, 'littleEndian'));
      return schedule;
    },
    rules: {
      takes: { littleEndian: '' },
      lacks: { 'endian endianness byteOrder': 'write littleEndian: true or false instead; the default is big-endian' },
    },
    js,
    wasm,
  });
}

/**
 * The Tiny Encryption Algorithm, with a 16-byte key and big-endian words.
 * Weak: each key has three equivalents, related keys break it, and its 8-byte blocks collide. Use `aes`.
 */
export const tea: LegacyBlockCipher<TeaOptions> = /* @__PURE__ */ defineTea('TEA', jsTea, wasmTea);

/**
 * Extended TEA, with a 16-byte key and big-endian words.
 * Weak: its 8-byte blocks collide after some gigabytes under one key. Use `aes`.
 */
export const xtea: LegacyBlockCipher<TeaOptions> = /* @__PURE__ */ defineTea('XTEA', jsXtea, wasmXtea);
