// The arithmetic of FIPS 203 in plain JavaScript. Arguments are addresses, in a memory laid out as the WebAssembly
// module's. Coefficients are kept from 0 to q − 1.
import { sha3_256, sha3_512, shake128, shake256 } from '@x/sha3';
import { wipe, type Bytes } from '@x/types';
import { END } from './generated/ml-kem.js';
import {
  INVERSE_OF_128,
  N,
  POLYNOMIAL_SIZE,
  Q,
  RECIPROCAL,
  RECIPROCAL_BITS,
  SEED_SIZE,
  WHOLE,
  zetaPowers,
} from './parameters.js';
import type { Operations } from './scheme.js';

function divideByQ(x: number): number {
  return Math.floor(x * (RECIPROCAL / 2 ** RECIPROCAL_BITS));
}

function reduce(x: number): number {
  return x - Q * divideByQ(x);
}

/** Reads `count` bits, at most 12, from bit `position` of little-endian `bytes`. */
function readBits(bytes: Uint8Array, position: number, count: number): number {
  let window = 0;
  for (let i = (position + count - 1) >> 3; i >= position >> 3; i--) window = (window << 8) | bytes[i];
  return (window >> (position & 7)) & ((1 << count) - 1);
}

/** Algorithm 9. */
function ntt(f: Uint16Array, zetas: number[]): void {
  for (let length = N / 2, i = 1; length >= 2; length /= 2) {
    for (let start = 0; start < N; start += 2 * length, i++) {
      for (let j = start; j < start + length; j++) {
        const product = reduce(zetas[i] * f[j + length]);
        f[j + length] = reduce(f[j] + Q - product);
        f[j] = reduce(f[j] + product);
      }
    }
  }
}

/** Algorithm 10. */
function inverseNtt(f: Uint16Array, zetas: number[]): void {
  for (let length = 2, i = N / 2 - 1; length <= N / 2; length *= 2) {
    for (let start = 0; start < N; start += 2 * length, i--) {
      for (let j = start; j < start + length; j++) {
        const first = f[j];
        f[j] = reduce(first + f[j + length]);
        f[j + length] = reduce(zetas[i] * (f[j + length] + Q - first));
      }
    }
  }
  for (let j = 0; j < N; j++) f[j] = reduce(f[j] * INVERSE_OF_128);
}

/** Adds the product of two transformed polynomials to `sum` (algorithms 11 and 12). */
function addProduct(sum: Uint16Array, a: Uint16Array, b: Uint16Array, gammas: number[]): void {
  for (let j = 0; j < N; j += 2) {
    sum[j] = reduce(sum[j] + a[j] * b[j] + reduce(a[j + 1] * b[j + 1]) * gammas[j / 2]);
    sum[j + 1] = reduce(sum[j + 1] + a[j] * b[j + 1] + a[j + 1] * b[j]);
  }
}

/** Algorithm 7. Its seed is public, so it may branch. */
function sampleUniform(f: Uint16Array, seed: Uint8Array): void {
  const reader = shake128.create().update(seed);
  for (let j = 0; j < N;) {
    const block = reader.read(shake128.blockSize);
    for (let position = 0; position < 8 * block.length && j < N; position += WHOLE) {
      const candidate = readBits(block, position, WHOLE);
      if (candidate < Q) f[j++] = candidate;
    }
  }
}

/** Algorithm 8. */
function sampleNoise(f: Uint16Array, seed: Uint8Array, eta: number): void {
  const bytes = shake256(seed, (N / 4) * eta);
  for (let j = 0; j < N; j++) {
    const bits = readBits(bytes, 2 * eta * j, 2 * eta);
    let difference = 0;
    for (let i = 0; i < eta; i++) difference += ((bits >> i) & 1) - ((bits >> (eta + i)) & 1);
    f[j] = reduce(Q + difference);
  }
  wipe(bytes);
}

/** Compresses (equation 4.7), unless `bits` is 12, and packs (algorithm 5). */
function encode(bytes: Uint8Array, f: Uint16Array, bits: number): void {
  for (let j = 0, offset = 0, pending = 0, count = 0; j < N; j++) {
    const value = bits === WHOLE ? f[j] : divideByQ((f[j] << bits) + (Q >> 1)) & ((1 << bits) - 1);
    pending |= value << count;
    for (count += bits; count >= 8; count -= 8, pending >>= 8) bytes[offset++] = pending;
  }
}

/** Unpacks (algorithm 6) and, unless `bits` is 12, decompresses (equation 4.8). */
function decode(f: Uint16Array, bytes: Uint8Array, bits: number): void {
  for (let j = 0; j < N; j++) {
    const value = readBits(bytes, bits * j, bits);
    f[j] = bits === WHOLE ? reduce(value) : (value * Q + (1 << (bits - 1))) >> bits;
  }
}

/** Makes the memory and the functions of the `js` engine. */
export function jsModule(): { exports: Operations; memory: Bytes } {
  const memory = new Uint8Array(END);
  const zetas = zetaPowers((i) => i);
  const gammas = zetaPowers((i) => 2 * i + 1);
  const polynomial = (address: number): Uint16Array => new Uint16Array(memory.buffer, address, N);
  const bytes = (address: number, length: number): Uint8Array => memory.subarray(address, address + length);

  function place(target: number, digest: Uint8Array): void {
    memory.set(digest, target);
    wipe(digest);
  }

  function combine(target: number, source: number, factor: number): void {
    const [f, g] = [polynomial(target), polynomial(source)];
    for (let j = 0; j < N; j++) f[j] = reduce(f[j] + Q + factor * g[j]);
  }

  const exports: Operations = {
    hashH: (target, input, length) => place(target, sha3_256(bytes(input, length))),
    hashG: (target, input, length) => place(target, sha3_512(bytes(input, length))),
    hashJ: (target, input, length) => place(target, shake256(bytes(input, length), SEED_SIZE)),
    sampleUniform: (target, seed) => sampleUniform(polynomial(target), bytes(seed, SEED_SIZE + 2)),
    sampleNoise: (target, seed, eta) => sampleNoise(polynomial(target), bytes(seed, SEED_SIZE + 1), eta),
    ntt: (target) => ntt(polynomial(target), zetas),
    inverseNtt: (target) => inverseNtt(polynomial(target), zetas),
    add: (target, source) => combine(target, source, 1),
    subtract: (target, source) => combine(target, source, -1),
    encode: (target, source, bits) => encode(memory.subarray(target), polynomial(source), bits),
    decode: (target, source, bits) => decode(polynomial(target), memory.subarray(source), bits),
    dot(target, left, right, k) {
      const sum = polynomial(target).fill(0);
      for (let i = 0; i < k * POLYNOMIAL_SIZE; i += POLYNOMIAL_SIZE) {
        addProduct(sum, polynomial(left + i), polynomial(right + i), gammas);
      }
    },
    replaceIfDifferent(target, source, left, right, length) {
      let difference = 0;
      for (let i = 0; i < length; i++) difference |= memory[left + i] ^ memory[right + i];
      const mask = -difference >> 8;
      for (let i = 0; i < SEED_SIZE; i++) memory[target + i] ^= mask & (memory[target + i] ^ memory[source + i]);
    },
  };
  return { exports, memory };
}
