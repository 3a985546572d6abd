// SP 800-38D, over any cipher of 16-byte blocks.
import { CryptoError, type BytesLike, type Engine } from '@x/types';
import { asBytes, checkChoice, fallToJs } from '@x/types/engine';
import { NativeMessage } from '../aead/native.js';
import { Authenticator, PortableMessage, type BlockMac } from '../aead/portable.js';
import { AeadScheme, type AeadMessage } from '../aead/scheme.js';
import type { ShortMessage } from '../aead/short.js';
import { openCounterRun } from '../core/counter.js';
import type { Core, Direction, Ghash, GhashEngine, Kernel, NativeMode } from '../core/kernel.js';
import { storeWord, xorInto } from '../core/words.js';
import { jsGhash, wasmGhash } from './ghash.js';

/** Section 5.2.1.1. */
const MAX_TEXT_LENGTH = 68_719_476_704;
/** Section 5.2.1.2. */
const TAG_LENGTHS = [4, 8, 12, 13, 14, 15, 16];
const USUAL_NONCE = 12;
/** OpenSSL refuses longer nonces. */
const MAX_NATIVE_NONCE = 128;

export function checkGcmCore(core: Core): Core {
  if (core.blockSize === 16) return core;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `cipher must have 16-byte blocks for GCM; those of ${core.algorithm} have ${core.blockSize}`,
  );
}

function ghashEngine(): GhashEngine {
  return wasmGhash() ?? fallToJs('GHASH', [wasmGhash], jsGhash);
}

/** The cipher and GHASH share the work, so the message has the guarantees of the weaker engine. */
function jointProvider(kernel: Kernel, { provider }: GhashEngine): Engine {
  return kernel.provider === 'js' ? 'js' : provider;
}

function ghashOf(kernel: Kernel, engine: GhashEngine): Ghash {
  if (kernel.ghash?.engine !== engine) {
    const key = new Uint8Array(16);
    kernel.encrypt(key, key);
    kernel.ghash = { engine, absorb: engine.withKey(key) };
  }
  return kernel.ghash.absorb;
}

/** Each is a count of bits, in eight big-endian bytes. */
function writeLengths(target: Uint8Array, offset: number, aadLength: number, textLength: number): void {
  storeWord(target, offset, aadLength / 2 ** 29);
  storeWord(target, offset + 4, aadLength << 3);
  storeWord(target, offset + 8, textLength / 2 ** 29);
  storeWord(target, offset + 12, textLength << 3);
}

/** GHASH, whose result is XORed into `mask` and has its length. */
class MaskedGhash implements BlockMac {
  readonly #ghash: Ghash;
  readonly #mask: Uint8Array;
  readonly #state = new Uint8Array(16);

  constructor(ghash: Ghash, mask: Uint8Array) {
    this.#ghash = ghash;
    this.#mask = mask;
  }

  absorb(blocks: Uint8Array): void {
    this.#ghash(this.#state, blocks);
  }

  finish(aadLength: number, textLength: number): Uint8Array {
    const bitLengths = new Uint8Array(16);
    writeLengths(bitLengths, 0, aadLength, textLength);
    this.absorb(bitLengths);
    xorInto(this.#mask, this.#mask, this.#state);
    return this.#mask;
  }
}

/** J₀ of section 7.1, for a nonce of 12 bytes. */
function usualCounter(nonce: Uint8Array): Uint8Array {
  const block = new Uint8Array(16);
  block.set(nonce);
  block[15] = 1;
  return block;
}

/** J₀ for any nonce. */
function firstCounter(ghash: Ghash, nonce: Uint8Array): Uint8Array {
  if (nonce.length === USUAL_NONCE) return usualCounter(nonce);
  const authenticator = new Authenticator(new MaskedGhash(ghash, new Uint8Array(16)));
  authenticator.addText(nonce);
  return authenticator.tag();
}

/** GCM under one key, with tags of one length. */
export class GcmScheme extends AeadScheme {
  readonly #core: Core;

  constructor(core: Core, tagLength = 16) {
    super(checkChoice(tagLength, 'tagLength, in bytes,', TAG_LENGTHS));
    this.#core = core;
  }

  asNonce(nonce: BytesLike): Uint8Array {
    const bytes = asBytes(nonce, 'nonce', 'INVALID_IV');
    if (bytes.length > 0) return bytes;
    throw new CryptoError('INVALID_IV', 'nonce must have at least 1 byte for GCM, and 12 is best; received 0');
  }

  checkLength(length: number): void {
    if (length <= MAX_TEXT_LENGTH) return;
    throw new CryptoError('LIMIT_EXCEEDED', `a GCM message must be at most 2^36 - 32 bytes; received ${length}`);
  }

  provider(nonceLength = USUAL_NONCE): Engine {
    return this.#nativeMode(nonceLength, Infinity) ? 'native' : jointProvider(this.#core.kernel(), ghashEngine());
  }

  protected begin(direction: Direction, nonce: Uint8Array, length: number): AeadMessage {
    const { tagLength } = this;
    const mode = this.#nativeMode(nonce.length, length);
    const cipher = mode && this.#core.openNative?.(mode, direction, nonce, tagLength);
    if (cipher) return new NativeMessage(cipher, tagLength);
    const kernel = this.#core.kernel();
    const engine = ghashEngine();
    const ghash = ghashOf(kernel, engine);
    const keystream = openCounterRun(kernel, firstCounter(ghash, nonce));
    const mask = new Uint8Array(16);
    keystream(mask, mask);
    const mac = new MaskedGhash(ghash, tagLength === 16 ? mask : mask.slice(0, tagLength));
    return new PortableMessage(jointProvider(kernel, engine), direction, keystream, mac);
  }

  protected beginShort(nonce: Uint8Array, length: number): ShortMessage | undefined {
    const isUsual = nonce.length === USUAL_NONCE && this.tagLength === 16;
    if (!isUsual || this.#nativeMode(nonce.length, length)) return undefined;
    const kernel = this.#core.kernel();
    const { counter } = kernel;
    if (!counter) return undefined;
    const engine = ghashEngine();
    return {
      blockSize: 16,
      xorKeystream(blocks) {
        const register = usualCounter(nonce);
        if (kernel.ghash || !kernel.startGcm) return counter(register, blocks, blocks);
        kernel.startGcm(register, blocks);
        kernel.ghash = { engine, absorb: engine.withKey(register) };
      },
      writeLengths,
      tag(mask, blocks) {
        const tag = new Uint8Array(16);
        ghashOf(kernel, engine)(tag, blocks);
        xorInto(tag, tag, mask);
        return tag;
      },
    };
  }

  /** The runtime's mode, if that is the best place for a message of `length` bytes. */
  #nativeMode(nonceLength: number, length: number): NativeMode | undefined {
    if (nonceLength > MAX_NATIVE_NONCE) return undefined;
    const mode = nonceLength === USUAL_NONCE && this.tagLength === 16 ? 'gcm' : 'unusualGcm';
    return this.#core.prefersNative?.(mode, length) ? mode : undefined;
  }
}
