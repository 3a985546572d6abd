import type { Ghash, Kernel } from '../core/kernel.js';
import { part } from '../core/stream.js';
import { storeWord } from '../core/words.js';
import { jsGhash } from './ghash-js.js';
import { wasmGhash } from './ghash-wasm.js';

function deriveGhash(kernel: Kernel): Ghash {
  const key = new Uint8Array(16);
  kernel.encrypt(key, key);
  return (wasmGhash() ?? jsGhash)(key);
}

/** GHASH over two byte strings, each padded to whole blocks, and then their lengths (SP 800-38D section 7.1). */
export class Authenticator {
  readonly #ghash: Ghash;
  readonly #state = new Uint8Array(16);
  readonly #pending = new Uint8Array(16);
  #pendingLength = 0;
  #aadLength = 0;
  #textLength = 0;

  constructor(kernel: Kernel) {
    this.#ghash = kernel.ghash ??= deriveGhash(kernel);
  }

  /** All associated data comes before any text. */
  addAad(bytes: Uint8Array): void {
    this.#aadLength += bytes.length;
    this.#absorb(bytes);
  }

  addText(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.#textLength === 0) this.#padToBlock();
    this.#textLength += bytes.length;
    this.#absorb(bytes);
  }

  digest(): Uint8Array {
    this.#padToBlock();
    const lengths = this.#pending;
    storeWord(lengths, 0, this.#aadLength / 2 ** 29);
    storeWord(lengths, 4, this.#aadLength << 3);
    storeWord(lengths, 8, this.#textLength / 2 ** 29);
    storeWord(lengths, 12, this.#textLength << 3);
    this.#ghash(this.#state, lengths);
    return this.#state;
  }

  #absorb(bytes: Uint8Array): void {
    const { length } = bytes;
    let i = 0;
    while (this.#pendingLength > 0 && i < length) this.#absorbByte(bytes[i++]);
    const end = length - ((length - i) % 16);
    if (end > i) this.#ghash(this.#state, part(bytes, i, end));
    for (i = end; i < length; i++) this.#absorbByte(bytes[i]);
  }

  #absorbByte(byte: number): void {
    this.#pending[this.#pendingLength] = byte;
    this.#pendingLength = (this.#pendingLength + 1) % 16;
    if (this.#pendingLength === 0) this.#ghash(this.#state, this.#pending);
  }

  #padToBlock(): void {
    while (this.#pendingLength > 0) this.#absorbByte(0);
  }
}
