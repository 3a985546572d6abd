import { hmac } from '@x/shalg-hash';
import { wipe, type Bytes, type Hash } from '@x/types';
import { concatAll } from '@x/types/engine';
import type { ByteModulus } from './byte-modulus.js';

/** The HMAC_DRBG of RFC 6979, section 3.2, which draws nonces from a private key and a digest. */
export class NonceGenerator {
  readonly #hash: Hash;
  readonly #order: ByteModulus;
  #key: Bytes;
  #value: Bytes;
  #hasDrawn = false;

  /** `seed` is the private key, the reduced digest and any extra entropy. */
  constructor(hash: Hash, order: ByteModulus, seed: readonly Uint8Array[]) {
    this.#hash = hash;
    this.#order = order;
    this.#key = new Uint8Array(hash.digestSize);
    this.#value = new Uint8Array(hash.digestSize).fill(1);
    this.#mix(0, seed);
    this.#mix(1, seed);
  }

  /** Returns the next nonce from 1 to n − 1. The number of candidates that it drops says nothing about that nonce. */
  next(): Bytes {
    for (;;) {
      if (this.#hasDrawn) this.#mix(0, []);
      this.#hasDrawn = true;
      const candidate = this.#draw();
      if (this.#order.holdsNonZero(candidate)) return candidate;
    }
  }

  wipe(): void {
    wipe(this.#key, this.#value);
  }

  #draw(): Bytes {
    const { digestSize } = this.#hash;
    const stream = new Uint8Array(Math.ceil(this.#order.size / digestSize) * digestSize);
    for (let offset = 0; offset < stream.length; offset += digestSize) stream.set(this.#advance(), offset);
    const candidate = this.#order.leftmostBits(stream);
    stream.fill(0);
    return candidate;
  }

  #mix(separator: number, seed: readonly Uint8Array[]): void {
    const input = concatAll([this.#value, Uint8Array.of(separator), ...seed]);
    const key = hmac(this.#hash, this.#key, input);
    wipe(this.#key, input);
    this.#key = key;
    this.#advance();
  }

  #advance(): Bytes {
    const value = hmac(this.#hash, this.#key, this.#value);
    this.#value.fill(0);
    return (this.#value = value);
  }
}
