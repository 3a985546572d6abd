import type { Bytes, Engine, Hash } from '@x/types';
import { BaseHasher, defineHash, deriveEngine, type HashEngine } from '@x/types/engine';
import { STATE_SIZE } from './constants.js';
import { js, wasm } from './engines.js';
import type { Keccak } from './keccak.js';
import { Sponge } from './sponge.js';

const SHA3_SUFFIX = 0x06;
const KECCAK_SUFFIX = 0x01;

/** The length of message from which a native call pays for itself. */
const NATIVE_FROM = 2048;

class SpongeHasher extends BaseHasher {
  readonly provider: Engine;
  readonly #sponge: Sponge;
  readonly #digestSize: number;

  constructor(sponge: Sponge, digestSize: number) {
    super(digestSize);
    this.provider = sponge.keccak.provider;
    this.#sponge = sponge;
    this.#digestSize = digestSize;
  }

  clone(): SpongeHasher {
    return new SpongeHasher(this.#sponge.clone(), this.#digestSize);
  }

  reset(): this {
    this.#sponge.reset();
    return this;
  }

  protected absorb(bytes: Uint8Array): void {
    this.#sponge.absorb(bytes);
  }

  protected finish(): Bytes {
    const digest = this.#sponge.squeeze(this.#digestSize);
    this.reset();
    return digest;
  }
}

/** `knownWord` opens the digest of `abc`. A hash that has none is never native. */
function defineSpongeHash(name: string, digestSize: number, suffix: number, knownWord?: number): Hash {
  const shape = { rate: STATE_SIZE - 2 * digestSize, suffix };
  const on = (keccak: () => Keccak): HashEngine => ({
    digest: (bytes) => keccak().hash(shape, bytes, digestSize),
    create: () => new SpongeHasher(new Sponge(keccak(), shape), digestSize),
  });
  return defineHash({
    name,
    digestSize,
    blockSize: shape.rate,
    advice: 'for a key use hmac, or for another length shake256',
    native: knownWord === undefined ? undefined : { name, knownWord, from: NATIVE_FROM },
    wasm: deriveEngine(wasm, (keccak) => on(() => keccak)),
    js: on(js),
  });
}

/** SHA3-224 (FIPS 202). */
export const sha3_224: Hash = /* @__PURE__ */ defineSpongeHash('SHA3-224', 28, SHA3_SUFFIX, 0xe642824c);

/**
 * SHA3-256 (FIPS 202). Ethereum's "sha3" is another function, `keccak256`.
 *
 * @example
 * const digest = sha3_256('abc');
 */
export const sha3_256: Hash = /* @__PURE__ */ defineSpongeHash('SHA3-256', 32, SHA3_SUFFIX, 0x3a985da7);

/** SHA3-384 (FIPS 202). */
export const sha3_384: Hash = /* @__PURE__ */ defineSpongeHash('SHA3-384', 48, SHA3_SUFFIX, 0xec014982);

/** SHA3-512 (FIPS 202). */
export const sha3_512: Hash = /* @__PURE__ */ defineSpongeHash('SHA3-512', 64, SHA3_SUFFIX, 0xb751850b);

/** Keccak-256, as Ethereum uses it. It pads differently from SHA3-256, so the two give different digests. */
export const keccak256: Hash = /* @__PURE__ */ defineSpongeHash('Keccak-256', 32, KECCAK_SUFFIX);
