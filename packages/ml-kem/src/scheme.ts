// The algorithms of FIPS 203, sections 5 and 6, written once for both engines. Their letters name the addresses.
import type { Bytes } from '@x/types';
import { WasmScratch } from '@x/types/engine';
import * as at from './generated/ml-kem.js';
import type { Encapsulation } from './interfaces.js';
import {
  ciphertextSize,
  ENCODED_SIZE,
  ETA2,
  expandedKeySize,
  N,
  POLYNOMIAL_SIZE,
  publicKeySize,
  SEED_SIZE,
  WHOLE,
  type ParameterSet,
} from './parameters.js';

/** What an engine provides. The module also exports the parts of its sponge, which only it calls. */
export type Operations = Omit<at.Exports, 'permute' | 'absorb'>;

/** ML-KEM on one engine. It keeps nothing between calls, and checks no argument. */
export class Scheme {
  readonly provider: 'wasm' | 'js';
  readonly #engine: Operations;
  readonly #memory: Bytes;
  readonly #scratch: WasmScratch;

  constructor(provider: 'wasm' | 'js', engine: Operations, memory: Bytes) {
    this.provider = provider;
    this.#engine = engine;
    this.#memory = memory;
    this.#scratch = new WasmScratch(memory, () => memory.fill(0, at.STATE, at.END), at.ARGUMENTS);
  }

  /** Returns the expanded key of the seed d ‖ z (algorithms 13 and 16). */
  expandKey(set: ParameterSet, seed: Uint8Array): Bytes {
    const { k, eta1 } = set;
    const { hashG, hashH, dot, add, sampleNoise, ntt, encode } = this.#engine;
    return this.#scratch.use((scratch) => {
      const d = scratch.push(seed);
      const secret = scratch.reserve(expandedKeySize(set));
      const publicKey = secret + k * ENCODED_SIZE;
      const rho = publicKey + k * ENCODED_SIZE;
      this.#copySeed(rho + 2 * SEED_SIZE, d + SEED_SIZE);
      this.#memory[d + SEED_SIZE] = k;
      hashG(at.DIGEST, d, SEED_SIZE + 1);
      this.#copySeed(rho, at.DIGEST);
      this.#sampleVector(k, eta1);
      for (let i = 0; i < k; i++) {
        this.#sampleRow(k, rho, i, false);
        dot(at.SUM, at.ROW, at.VECTOR, k);
        sampleNoise(at.TERM, this.#noiseSeed(k + i), eta1);
        ntt(at.TERM);
        add(at.SUM, at.TERM);
        encode(publicKey + i * ENCODED_SIZE, at.SUM, WHOLE);
        encode(secret + i * ENCODED_SIZE, at.VECTOR + i * POLYNOMIAL_SIZE, WHOLE);
      }
      hashH(rho + SEED_SIZE, publicKey, publicKeySize(set));
      return scratch.read(secret, expandedKeySize(set));
    });
  }

  /** Algorithm 17. */
  encapsulate(set: ParameterSet, publicKey: Uint8Array, message: Uint8Array): Encapsulation {
    return this.#scratch.use((scratch) => {
      const key = scratch.push(publicKey);
      const ciphertext = scratch.reserve(ciphertextSize(set));
      scratch.write(at.MESSAGE, message);
      this.#engine.hashH(at.MESSAGE + SEED_SIZE, key, publicKey.length);
      this.#encrypt(set, ciphertext, key);
      return {
        ciphertext: scratch.read(ciphertext, ciphertextSize(set)),
        sharedSecret: scratch.read(at.DIGEST, SEED_SIZE),
      };
    });
  }

  /** Algorithm 18. */
  decapsulate(set: ParameterSet, expandedKey: Uint8Array, ciphertext: Uint8Array): Bytes {
    const { hashJ, replaceIfDifferent } = this.#engine;
    return this.#scratch.use((scratch) => {
      // The key ends with z, so that z ‖ c lies in one piece.
      const secret = scratch.push(expandedKey);
      const received = scratch.push(ciphertext);
      const expected = scratch.reserve(ciphertext.length);
      const rejection = scratch.reserve(SEED_SIZE);
      const z = received - SEED_SIZE;
      this.#decrypt(set, received, secret);
      this.#copySeed(at.MESSAGE + SEED_SIZE, z - SEED_SIZE);
      this.#encrypt(set, expected, secret + set.k * ENCODED_SIZE);
      hashJ(rejection, z, SEED_SIZE + ciphertext.length);
      replaceIfDifferent(at.DIGEST, rejection, received, expected, ciphertext.length);
      return scratch.read(at.DIGEST, SEED_SIZE);
    });
  }

  /** Leaves (K, r) = G(m ‖ H(ek)) of `MESSAGE` in `DIGEST`, and encrypts m with r (algorithm 14). */
  #encrypt({ k, eta1, du, dv }: ParameterSet, ciphertext: number, publicKey: number): void {
    const { hashG, dot, inverseNtt, sampleNoise, add, encode, decode } = this.#engine;
    const multiplyAndAddNoise = (i: number): void => {
      dot(at.SUM, at.ROW, at.VECTOR, k);
      inverseNtt(at.SUM);
      sampleNoise(at.TERM, this.#noiseSeed(k + i), ETA2);
      add(at.SUM, at.TERM);
    };
    hashG(at.DIGEST, at.MESSAGE, 2 * SEED_SIZE);
    this.#sampleVector(k, eta1);
    for (let i = 0; i < k; i++) {
      this.#sampleRow(k, publicKey + k * ENCODED_SIZE, i, true);
      multiplyAndAddNoise(i);
      encode(ciphertext + (i * du * N) / 8, at.SUM, du);
    }
    this.#decodeVector(k, at.ROW, publicKey, WHOLE);
    multiplyAndAddNoise(k);
    decode(at.TERM, at.MESSAGE, 1);
    add(at.SUM, at.TERM);
    encode(ciphertext + (k * du * N) / 8, at.SUM, dv);
  }

  /** Leaves m in `MESSAGE` (algorithm 15). */
  #decrypt({ k, du, dv }: ParameterSet, ciphertext: number, secret: number): void {
    const { ntt, dot, inverseNtt, subtract, encode, decode } = this.#engine;
    this.#decodeVector(k, at.ROW, secret, WHOLE);
    this.#decodeVector(k, at.VECTOR, ciphertext, du);
    for (let i = 0; i < k; i++) ntt(at.VECTOR + i * POLYNOMIAL_SIZE);
    dot(at.TERM, at.ROW, at.VECTOR, k);
    inverseNtt(at.TERM);
    decode(at.SUM, ciphertext + (k * du * N) / 8, dv);
    subtract(at.SUM, at.TERM);
    encode(at.MESSAGE, at.SUM, 1);
  }

  /** Fills `ROW` with row `i` of the matrix of `rho`, or of its transpose. */
  #sampleRow(k: number, rho: number, i: number, transposed: boolean): void {
    this.#copySeed(at.MATRIX_SEED, rho);
    for (let j = 0; j < k; j++) {
      this.#memory[at.MATRIX_SEED + SEED_SIZE] = transposed ? i : j;
      this.#memory[at.MATRIX_SEED + SEED_SIZE + 1] = transposed ? j : i;
      this.#engine.sampleUniform(at.ROW + j * POLYNOMIAL_SIZE, at.MATRIX_SEED);
    }
  }

  /** Fills `VECTOR` with the first `k` polynomials of noise, transformed. */
  #sampleVector(k: number, eta: number): void {
    for (let i = 0; i < k; i++) {
      this.#engine.sampleNoise(at.VECTOR + i * POLYNOMIAL_SIZE, this.#noiseSeed(i), eta);
      this.#engine.ntt(at.VECTOR + i * POLYNOMIAL_SIZE);
    }
  }

  /** The seed of all noise is the second half of `DIGEST`. This appends `counter` to it, and returns its address. */
  #noiseSeed(counter: number): number {
    this.#memory[at.DIGEST + 2 * SEED_SIZE] = counter;
    return at.DIGEST + SEED_SIZE;
  }

  #decodeVector(k: number, target: number, source: number, bits: number): void {
    for (let i = 0; i < k; i++) this.#engine.decode(target + i * POLYNOMIAL_SIZE, source + (i * bits * N) / 8, bits);
  }

  #copySeed(target: number, source: number): void {
    this.#memory.copyWithin(target, source, source + SEED_SIZE);
  }
}
