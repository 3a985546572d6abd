// What GCM (SP 800-38D section 7.1) and ChaCha20-Poly1305 (RFC 8439 section 2.8) have in common: a keystream, and a MAC
// over the associated data and the ciphertext, each padded to whole blocks, and then their lengths.
import { equal, type Engine } from '@x/types';
import { BlockBuffer } from '@x/types/engine';
import type { Direction, Stream } from '../core/kernel.js';
import { inSlices, streamOf } from '../core/stream.js';
import type { AeadMessage } from './scheme.js';

/** A MAC of one message, in blocks of 16 bytes. */
export interface BlockMac {
  absorb(blocks: Uint8Array): void;
  /** Takes the two lengths, in bytes, and returns the tag. */
  finish(aadLength: number, textLength: number): Uint8Array;
}

/** Feeds a `BlockMac`. All associated data comes before any text. */
export class Authenticator {
  readonly #mac: BlockMac;
  readonly #buffer = new BlockBuffer(16);
  readonly #absorb = (blocks: Uint8Array): void => this.#mac.absorb(blocks);
  #aadLength = 0;
  #textLength = 0;

  constructor(mac: BlockMac) {
    this.#mac = mac;
  }

  addAad(bytes: Uint8Array): void {
    this.#aadLength += bytes.length;
    this.#buffer.feed(bytes, this.#absorb);
  }

  addText(bytes: Uint8Array): void {
    if (bytes.length === 0) return;
    if (this.#textLength === 0) this.#padToBlock();
    this.#textLength += bytes.length;
    this.#buffer.feed(bytes, this.#absorb);
  }

  tag(): Uint8Array {
    this.#padToBlock();
    return this.#mac.finish(this.#aadLength, this.#textLength);
  }

  #padToBlock(): void {
    if (this.#buffer.length === 0) return;
    this.#mac.absorb(this.#buffer.padded);
    this.#buffer.clear();
  }
}

/** A message on `wasm` or `js`. */
export class PortableMessage extends Authenticator implements AeadMessage {
  readonly provider: Engine;
  readonly stream: Stream;

  constructor(provider: Engine, direction: Direction, keystream: Stream, mac: BlockMac) {
    super(mac);
    this.provider = provider;
    this.stream = streamOf((input, output) =>
      inSlices(16, input, output, (slice, target) => {
        if (direction === 'decrypt') this.addText(slice);
        keystream(slice, target);
        if (direction === 'encrypt') this.addText(target);
      }),
    );
  }

  verify(tag: Uint8Array): boolean {
    return equal(this.tag(), tag);
  }
}
