import { CryptoError, equal, type Bytes, type Engine } from '@x/types';
import { allocate, forEachSlice } from '@x/types/engine';
import { openCounterRun } from '../core/counter.js';
import {
  providerOf,
  type Core,
  type Direction,
  type Kernel,
  type NativeCipher,
  type NativeMode,
  type Stream,
} from '../core/kernel.js';
import { inSlices, nativeStream, streamOf } from '../core/stream.js';
import { xorInto } from '../core/words.js';
import { Authenticator } from './authenticator.js';
import { nativeTag, verifyNativeTag } from './native-tag.js';

/** One message in one direction: associated data, then text, then `tag` or `verify`. */
export interface Session {
  readonly provider: Engine;
  readonly stream: Stream;
  addAad(bytes: Uint8Array): void;
  tag(): Uint8Array;
  verify(tag: Uint8Array): boolean;
}

/** SP 800-38D section 5.2.1.1. */
const MAX_TEXT_LENGTH = 68_719_476_704;

/** OpenSSL refuses longer nonces. */
const MAX_NATIVE_NONCE = 128;

export function checkTextLength(length: number): void {
  if (length <= MAX_TEXT_LENGTH) return;
  throw new CryptoError('LIMIT_EXCEEDED', `a GCM message must be at most 2^36 - 32 bytes; received ${length}`);
}

export function authenticationError(): CryptoError {
  return new CryptoError(
    'AUTHENTICATION_FAILED',
    'ciphertext failed authentication: it was changed or cut, or the key, nonce or associated data is wrong',
  );
}

class NativeSession implements Session {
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

  tag(): Uint8Array {
    return nativeTag(this.#cipher, this.#tagLength);
  }

  verify(tag: Uint8Array): boolean {
    return verifyNativeTag(this.#cipher, tag);
  }
}

/** J₀ of section 7.1. */
function firstCounter(kernel: Kernel, nonce: Uint8Array): Uint8Array {
  if (nonce.length === 12) {
    const block = new Uint8Array(16);
    block.set(nonce);
    block[15] = 1;
    return block;
  }
  const authenticator = new Authenticator(kernel);
  authenticator.addText(nonce);
  return authenticator.digest();
}

/** Sections 7.1 and 7.2, over any cipher of 16-byte blocks. */
class KernelSession implements Session {
  readonly provider: Engine;
  readonly stream: Stream;
  readonly #authenticator: Authenticator;
  readonly #tagMask: Bytes;

  constructor(kernel: Kernel, direction: Direction, nonce: Uint8Array, tagLength: number) {
    const authenticator = new Authenticator(kernel);
    const stream = openCounterRun(kernel, firstCounter(kernel, nonce));
    this.provider = kernel.provider;
    this.#authenticator = authenticator;
    const mask = new Uint8Array(16);
    stream(mask, mask);
    this.#tagMask = tagLength === 16 ? mask : mask.slice(0, tagLength);
    this.stream = streamOf((input, output) =>
      inSlices(16, input, output, (slice, target) => {
        if (direction === 'decrypt') authenticator.addText(slice);
        stream(slice, target);
        if (direction === 'encrypt') authenticator.addText(target);
      }),
    );
  }

  addAad(bytes: Uint8Array): void {
    this.#authenticator.addAad(bytes);
  }

  tag(): Uint8Array {
    const tag = this.#tagMask;
    xorInto(tag, tag, this.#authenticator.digest());
    return tag;
  }

  verify(tag: Uint8Array): boolean {
    return equal(this.tag(), tag);
  }
}

/** GCM under one key, with tags of one length. Its callers have checked the arguments. */
export class Gcm {
  readonly #core: Core;
  readonly tagLength: number;

  constructor(core: Core, tagLength: number) {
    this.#core = core;
    this.tagLength = tagLength;
  }

  provider(nonceLength: number): Engine {
    return providerOf(this.#core, this.#nativeMode(nonceLength));
  }

  /** Starts a message of `length` bytes, which is `Infinity` if unknown. */
  start(direction: Direction, nonce: Uint8Array, aad: Uint8Array | undefined, length: number): Session {
    const core = this.#core;
    const { tagLength } = this;
    const mode = this.#nativeMode(nonce.length);
    const isNative = mode && core.prefersNative?.(mode, length + (aad?.length ?? 0));
    const cipher = isNative ? core.openNative?.(mode, direction, nonce, tagLength) : undefined;
    const session = cipher
      ? new NativeSession(cipher, tagLength)
      : new KernelSession(core.kernel(), direction, nonce, tagLength);
    if (aad) session.addAad(aad);
    return session;
  }

  /** Returns ciphertext ‖ tag. */
  seal(nonce: Uint8Array, plaintext: Uint8Array, aad?: Uint8Array): Bytes {
    const { length } = plaintext;
    checkTextLength(length);
    const sealed = allocate(length + this.tagLength);
    const session = this.start('encrypt', nonce, aad, length);
    session.stream(plaintext, sealed.subarray(0, length));
    sealed.set(session.tag(), length);
    return sealed;
  }

  /** Returns the plaintext, once the tag has been checked. */
  open(nonce: Uint8Array, sealed: Uint8Array, aad?: Uint8Array): Bytes {
    const length = sealed.length - this.tagLength;
    if (length < 0) throw authenticationError();
    checkTextLength(length);
    const session = this.start('decrypt', nonce, aad, length);
    const plaintext = session.stream(sealed.subarray(0, length));
    if (session.verify(sealed.subarray(length))) return plaintext;
    plaintext.fill(0);
    throw authenticationError();
  }

  #nativeMode(nonceLength: number): NativeMode | undefined {
    if (nonceLength > MAX_NATIVE_NONCE) return undefined;
    return nonceLength === 12 && this.tagLength === 16 ? 'gcm' : 'unusualGcm';
  }
}
