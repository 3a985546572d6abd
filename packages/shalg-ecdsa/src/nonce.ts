import { createPrf, type Prf } from '@x/shalg-hash/hazmat';
import { wipe, type Bytes, type Hash } from '@x/types';
import { concatAll } from '@x/types/engine';
import type { ByteModulus } from './byte-modulus.js';

/** The HMAC_DRBG of RFC 6979, section 3.2, which draws nonces from a private key and a digest. */
export class NonceGenerator {
  readonly #hash: Hash;
  readonly #order: ByteModulus;
  /** HMAC under the section's K. */
  #prf: Prf;
  readonly #key: Bytes;
  readonly #value: Bytes;
  #hasDrawn = false;

  /** `seed` is the private key, the reduced digest and any extra entropy. */
  constructor(hash: Hash, order: ByteModulus, seed: readonly Uint8Array[]) {
    this.#hash = hash;
    this.#order = order;
    this.#key = new Uint8Array(hash.digestSize);
    this.#value = new Uint8Array(hash.digestSize).fill(1);
    this.#prf = createPrf(hash, this.#key);
    const input = concatAll([this.#value, Uint8Array.of(0), ...seed]);
    this.#mix(input, 0);
    this.#mix(input, 1);
    wipe(input);
  }

  /** Returns the next nonce from 1 to n − 1. The number of candidates that it drops says nothing about that nonce. */
  next(): Bytes {
    for (;;) {
      if (this.#hasDrawn) this.#mix(new Uint8Array(this.#value.length + 1), 0);
      this.#hasDrawn = true;
      const candidate = this.#draw();
      if (this.#order.holdsNonZero(candidate)) return candidate;
    }
  }

  wipe(): void {
    this.#prf.destroy();
    wipe(this.#value);
  }

  #draw(): Bytes {
    const { digestSize } = this.#hash;
    const stream = new Uint8Array(Math.ceil(this.#order.size / digestSize) * digestSize);
    for (let offset = 0; offset < stream.length; offset += digestSize) stream.set(this.#advance(), offset);
    const candidate = this.#order.leftmostBits(stream);
    stream.fill(0);
    return candidate;
  }

  /** `input` has room for the value and the separator, and then holds the seed, if any. */
  #mix(input: Uint8Array, separator: number): void {
    input.set(this.#value);
    input[this.#value.length] = separator;
    this.#prf.compute(input, this.#key);
    this.#prf.destroy();
    this.#prf = createPrf(this.#hash, this.#key);
    this.#key.fill(0);
    input.fill(0, 0, this.#value.length);
    this.#advance();
  }

  #advance(): Bytes {
    this.#prf.compute(this.#value, this.#value);
    return this.#value;
  }
}
