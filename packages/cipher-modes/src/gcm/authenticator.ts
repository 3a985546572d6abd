import type { Ghash, Kernel } from '../core/kernel.js';
import { part } from '../core/stream.js';
import { storeWord } from '../core/words.js';
import { jsGhash } from './ghash-js.js';
import { wasmGhash } from './ghash-wasm.js';

/** Short pieces gather in a buffer of this size, so that they cost one call into the engine. */
const PENDING_SIZE = 256;

function deriveGhash(kernel: Kernel): Ghash {
  const key = new Uint8Array(16);
  kernel.encrypt(key, key);
  return (wasmGhash() ?? jsGhash)(key);
}

/** GHASH over two byte strings, each padded to whole blocks, and then their lengths (SP 800-38D section 7.1). */
export class Authenticator {
  readonly #ghash: Ghash;
  readonly #state = new Uint8Array(16);
  readonly #pending = new Uint8Array(PENDING_SIZE);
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

  digest(): Uint8Array<ArrayBuffer> {
    const lengths = new Uint8Array(16);
    storeWord(lengths, 0, this.#aadLength / 2 ** 29);
    storeWord(lengths, 4, this.#aadLength << 3);
    storeWord(lengths, 8, this.#textLength / 2 ** 29);
    storeWord(lengths, 12, this.#textLength << 3);
    this.#padToBlock();
    this.#absorb(lengths);
    this.#flush();
    return this.#state;
  }

  #absorb(bytes: Uint8Array): void {
    let start = 0;
    if (this.#pendingLength + bytes.length > PENDING_SIZE) {
      const head = -this.#pendingLength & 15;
      this.#gather(bytes.subarray(0, head));
      this.#flush();
      start = bytes.length - ((bytes.length - head) % 16);
      if (start > head) this.#ghash(this.#state, part(bytes, head, start));
    }
    this.#gather(part(bytes, start, bytes.length));
  }

  #gather(bytes: Uint8Array): void {
    this.#pending.set(bytes, this.#pendingLength);
    this.#pendingLength += bytes.length;
  }

  #padToBlock(): void {
    while (this.#pendingLength % 16 !== 0) this.#pending[this.#pendingLength++] = 0;
  }

  #flush(): void {
    if (this.#pendingLength > 0) this.#ghash(this.#state, this.#pending.subarray(0, this.#pendingLength));
    this.#pendingLength = 0;
  }
}
