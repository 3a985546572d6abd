import { forEachSlice, isStackOverflow } from '@x/types/engine';
import type { NativeCipher, Stream } from '../core/kernel.js';
import { nativeStream, part } from '../core/stream.js';
import type { AeadMessage } from './scheme.js';

/** A message in `node:crypto`. */
export class NativeMessage implements AeadMessage {
  readonly provider = 'native';
  readonly stream: Stream;
  readonly #cipher: NativeCipher;
  readonly #tagLength: number;

  constructor(cipher: NativeCipher, tagLength: number) {
    this.#tagLength = tagLength;
    this.stream = nativeStream(cipher);
    this.#cipher = cipher;
  }

  addAad(bytes: Uint8Array): void {
    if (bytes.length > 0) forEachSlice(bytes, (slice) => this.#cipher.setAAD(slice));
  }

  /** Some runtimes give the whole tag, whatever length was asked for. */
  tag(): Uint8Array {
    this.#cipher.final();
    return part(this.#cipher.getAuthTag(), 0, this.#tagLength);
  }

  verify(tag: Uint8Array): boolean {
    try {
      this.#cipher.setAuthTag(tag);
      this.#cipher.final();
      return true;
    } catch (error) {
      // Each runtime has its own words for a wrong tag, and none has a code.
      if (isStackOverflow(error)) throw error;
      return false;
    }
  }
}
