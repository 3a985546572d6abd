// RFC 8439 section 2.8, and draft-irtf-cfrg-xchacha section 2.
import type * as NodeCrypto from 'node:crypto';
import { CryptoError, type Aead, type BytesLike, type Engine } from '@x/types';
import { asBytes, nativeEngine, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { KeyedAead } from '../aead/keyed.js';
import { AEAD_RULES, AuthenticatedMode, type AeadMode, type AeadOptions } from '../aead/mode.js';
import { NativeMessage } from '../aead/native.js';
import { PortableMessage, type BlockMac } from '../aead/portable.js';
import { AeadScheme, type AeadMessage } from '../aead/scheme.js';
import type { ShortMessage } from '../aead/short.js';
import { AAD_NAMES, MODE_ADVICE, TAG_LENGTH_NAMES } from '../core/foreign-names.js';
import type { Direction, NativeCipher } from '../core/kernel.js';
import { loadWord, storeWordLE } from '../core/words.js';
import { streamCipherInfo } from '../modes/mode.js';
import {
  BLOCK_SIZE,
  copyChaChaKey,
  EXTENDED_NONCE_SIZE,
  KEY_SIZE,
  NATIVE_FROM,
  NONCE_SIZE,
  portableKeystreamEngine,
  positionOf,
  shortenNonce,
  wasmKeystream,
} from './keystream.js';
import { poly1305Engine, wasmPoly1305, type Poly1305 } from './poly1305.js';

const TAG_SIZE = 16;
/** 2³² − 1 blocks: the first of the counter's is Poly1305's key. */
const MAX_TEXT_LENGTH = 274_877_906_880;

const RULES: OptionRules = { lacks: { [TAG_LENGTH_NAMES]: "Poly1305's tag always has 16 bytes" }, also: [AEAD_RULES] };

type StartMessage = (direction: Direction, key: Uint8Array, nonce: Uint8Array) => AeadMessage;

/** Seals and opens in pieces, as the transforms do. The expected word is what the `js` engine gives. */
function probe(start: StartMessage): boolean {
  const run = (direction: Direction, input: Uint8Array): [AeadMessage, Uint8Array] => {
    const message = start(direction, new Uint8Array(KEY_SIZE), new Uint8Array(NONCE_SIZE));
    const output = new Uint8Array(input.length);
    for (let i = 0; i < 2; i++) message.addAad(Uint8Array.of(i));
    for (let i = 0; i < input.length; i++) output.set(message.stream(input.subarray(i, i + 1)), i);
    return [message, output];
  };
  const [encryption, ciphertext] = run('encrypt', Uint8Array.of(1, 2));
  const tag = encryption.tag();
  const [decryption, plaintext] = run('decrypt', ciphertext);
  const acceptsForgery = run('decrypt', ciphertext)[0].verify(new Uint8Array(TAG_SIZE));
  return loadWord(tag, 0) === (0xc159eaeb | 0) && plaintext[1] === 2 && decryption.verify(tag) && !acceptsForgery;
}

const native = /* @__PURE__ */ nativeEngine({
  module: 'node:crypto',
  bind:
    (crypto: typeof NodeCrypto): StartMessage =>
    (direction, key, nonce) => {
      const create = direction === 'encrypt' ? crypto.createCipheriv : crypto.createDecipheriv;
      const cipher = create('chacha20-poly1305', key, nonce, { authTagLength: TAG_SIZE });
      return new NativeMessage(cipher as unknown as NativeCipher, TAG_SIZE);
    },
  probe,
});

/** Each is a count of bytes, in eight little-endian bytes. */
function writeLengths(target: Uint8Array, offset: number, aadLength: number, textLength: number): void {
  storeWordLE(target, offset, aadLength);
  storeWordLE(target, offset + 4, aadLength / 2 ** 32);
  storeWordLE(target, offset + 8, textLength);
  storeWordLE(target, offset + 12, textLength / 2 ** 32);
}

function withLengths(poly1305: Poly1305): BlockMac {
  return {
    absorb: (blocks) => poly1305.absorb(blocks),
    finish(aadLength, textLength) {
      const lengths = new Uint8Array(16);
      writeLengths(lengths, 0, aadLength, textLength);
      return poly1305.finish(lengths);
    },
  };
}

function portableProvider(): Engine {
  return portableKeystreamEngine().provider === 'js' ? 'js' : poly1305Engine().provider;
}

const startPortable: StartMessage = (direction, key, nonce) => {
  const keystream = portableKeystreamEngine().open(key, positionOf(nonce, 0));
  // Section 2.6.
  const firstBlock = keystream(new Uint8Array(BLOCK_SIZE));
  const mac = withLengths(poly1305Engine().start(firstBlock.slice(0, KEY_SIZE)));
  firstBlock.fill(0);
  return new PortableMessage(portableProvider(), direction, keystream, mac);
};

class ChaChaScheme extends AeadScheme {
  readonly name: string;
  readonly nonceSize: number;
  readonly #key: Uint8Array;
  #hasUsedWasm = false;
  #hasUsedNative = false;

  constructor(key: BytesLike, nonceSize: number) {
    super(TAG_SIZE);
    this.name = nonceSize === NONCE_SIZE ? 'ChaCha20-Poly1305' : 'XChaCha20-Poly1305';
    this.#key = copyChaChaKey(key);
    this.nonceSize = nonceSize;
  }

  asNonce(nonce: BytesLike): Uint8Array {
    const bytes = asBytes(nonce, 'nonce', 'INVALID_IV');
    if (bytes.length === this.nonceSize) return bytes;
    const advice = bytes.length === EXTENDED_NONCE_SIZE ? ', which xchacha20Poly1305 takes' : '';
    throw new CryptoError(
      'INVALID_IV',
      `nonce must be ${this.nonceSize} bytes for ${this.name}; received ${bytes.length}${advice}`,
    );
  }

  checkLength(length: number): void {
    if (length <= MAX_TEXT_LENGTH) return;
    throw new CryptoError(
      'LIMIT_EXCEEDED',
      `a ${this.name} message must be at most 2^38 - 64 bytes; received ${length}`,
    );
  }

  provider(): Engine {
    return native() ? 'native' : portableProvider();
  }

  protected begin(direction: Direction, nonce: Uint8Array, length: number): AeadMessage {
    const startNative = this.#prefersWasm(length) ? undefined : native();
    this.#hasUsedNative ||= startNative !== undefined;
    const inner = this.#inner(nonce);
    return (startNative ?? startPortable)(direction, inner.key, inner.nonce);
  }

  protected beginShort(nonce: Uint8Array, length: number): ShortMessage | undefined {
    const engine = this.#prefersWasm(length) ? wasmKeystream() : undefined;
    if (!engine) return undefined;
    const inner = this.#inner(nonce);
    return {
      blockSize: BLOCK_SIZE,
      xorKeystream: (blocks) => engine.xorBlocks(inner.key, positionOf(inner.nonce, 0), blocks),
      writeLengths,
      tag: (keystream, blocks) => poly1305Engine().start(keystream.slice(0, KEY_SIZE)).finish(blocks),
    };
  }

  #prefersWasm(length: number): boolean {
    // The short last record of a long message would not repay compiling the modules.
    if (length >= NATIVE_FROM || (this.#hasUsedNative && !this.#hasUsedWasm)) return false;
    return (this.#hasUsedWasm = wasmKeystream() !== undefined && wasmPoly1305() !== undefined);
  }

  #inner(nonce: Uint8Array): { key: Uint8Array; nonce: Uint8Array } {
    return nonce.length === NONCE_SIZE ? { key: this.#key, nonce } : shortenNonce(this.#key, nonce);
  }
}

function createMode(scheme: ChaChaScheme, nonce: BytesLike, options: AeadOptions | undefined): AeadMode {
  const { aad } = readOptions(options, RULES, { tagLength: TAG_SIZE });
  return new AuthenticatedMode(streamCipherInfo(scheme.name, scheme.nonceSize), scheme, nonce, aad);
}

function createAead(key: BytesLike, nonceSize: number, given: IArguments): Aead {
  refuseSurplus(given, 1, 'the nonce and the associated data are arguments of each call', AAD_NAMES);
  return new KeyedAead(new ChaChaScheme(key, nonceSize));
}

/**
 * ChaCha20-Poly1305, which hides a message and detects any change to it. The key has 32 bytes. The nonce has 12, and
 * must never repeat under one key: that gives away plaintext and lets anyone forge tags.
 *
 * @example
 * const sealed = chacha20Poly1305(key, nonce, { aad: 'header' }).encrypt('attack at dawn');
 */
export function chacha20Poly1305(key: BytesLike, nonce: BytesLike, options?: AeadOptions): AeadMode {
  refuseSurplus(arguments, 3, MODE_ADVICE);
  return createMode(new ChaChaScheme(key, NONCE_SIZE), nonce, options);
}

/**
 * As `chacha20Poly1305`, with a nonce of 24 bytes, which is long enough to draw at random for any number of messages.
 *
 * @example
 * const nonce = randomBytes(24);
 * const sealed = xchacha20Poly1305(key, nonce).encrypt('attack at dawn');
 */
export function xchacha20Poly1305(key: BytesLike, nonce: BytesLike, options?: AeadOptions): AeadMode {
  refuseSurplus(arguments, 3, MODE_ADVICE);
  return createMode(new ChaChaScheme(key, EXTENDED_NONCE_SIZE), nonce, options);
}

/** ChaCha20-Poly1305 with the nonce as an argument of each call, as `gcmAead`. */
export function chacha20Poly1305Aead(key: BytesLike): Aead {
  return createAead(key, NONCE_SIZE, arguments);
}

/** XChaCha20-Poly1305 with the nonce as an argument of each call, as `gcmAead`. */
export function xchacha20Poly1305Aead(key: BytesLike): Aead {
  return createAead(key, EXTENDED_NONCE_SIZE, arguments);
}
