import { CryptoError, type Bytes, type BytesLike, type Engine, type Message } from '@x/types';
import { allocate, allocateUnzeroed, asMessage, concatAll } from '@x/types/engine';
import type { Direction, Stream } from '../core/kernel.js';
import { MAX_SHORT_LENGTH, openShort, sealShort, type ShortMessage } from './short.js';

/** One message in one direction: associated data, then text, then `tag` or `verify`. */
export interface AeadMessage {
  readonly provider: Engine;
  readonly stream: Stream;
  addAad(bytes: Uint8Array): void;
  tag(): Uint8Array;
  verify(tag: Uint8Array): boolean;
}

export function asAad(aad: Message | undefined): Uint8Array | undefined {
  return aad === undefined ? undefined : asMessage(aad, 'aad');
}

/** A cipher reads ciphertext once for the tag and once for the plaintext. Another thread must not change it in between. */
export function unshared(ciphertext: Uint8Array): Uint8Array {
  return ciphertext.buffer instanceof ArrayBuffer ? ciphertext : concatAll([ciphertext]);
}

export function authenticationError(): CryptoError {
  return new CryptoError(
    'AUTHENTICATION_FAILED',
    'ciphertext failed authentication: it was changed or cut, or the key, nonce or associated data is wrong',
  );
}

/** An authenticated cipher under one key. Mode objects, transforms and `Aead`s are all written against it. */
export abstract class AeadScheme {
  readonly tagLength: number;

  constructor(tagLength: number) {
    this.tagLength = tagLength;
  }

  /** Views `nonce` as bytes if its length is allowed. */
  abstract asNonce(nonce: BytesLike): Uint8Array;

  /** Refuses a plaintext that is too long for one message. */
  abstract checkLength(length: number): void;

  /** The engine of the bulk work, by default for the usual length of nonce. */
  abstract provider(nonceLength?: number): Engine;

  /** Starts a message of `length` bytes, associated data included, which is `Infinity` if unknown. */
  protected abstract begin(direction: Direction, nonce: Uint8Array, length: number): AeadMessage;

  /** Starts a whole message of at most `MAX_SHORT_LENGTH` bytes, if it is best off in wasm. */
  protected abstract beginShort(nonce: Uint8Array, length: number): ShortMessage | undefined;

  start(direction: Direction, nonce: Uint8Array, aad: Uint8Array | undefined, length: number): AeadMessage {
    const message = this.begin(direction, nonce, length + (aad?.length ?? 0));
    if (aad) message.addAad(aad);
    return message;
  }

  /** Returns ciphertext ‖ tag. */
  seal(nonce: Uint8Array, plaintext: Uint8Array, aad?: Uint8Array): Bytes {
    const { length } = plaintext;
    this.checkLength(length);
    const short = this.#startShort(nonce, aad, length);
    if (short) return sealShort(short, plaintext, aad);
    const message = this.start('encrypt', nonce, aad, length);
    // A caller's own cipher could shrink the plaintext, and so leave some of the result unwritten.
    const sealed = (message.provider === 'native' ? allocateUnzeroed : allocate)(length + this.tagLength);
    message.stream(plaintext, sealed.subarray(0, length));
    sealed.set(message.tag(), length);
    return sealed;
  }

  /** Returns the plaintext, once the tag has been checked. */
  open(nonce: Uint8Array, sealed: Uint8Array, aad?: Uint8Array): Bytes {
    const length = sealed.length - this.tagLength;
    if (length < 0) throw authenticationError();
    this.checkLength(length);
    const short = this.#startShort(nonce, aad, length);
    const plaintext = short ? openShort(short, sealed, length, aad) : this.#openLong(nonce, sealed, length, aad);
    if (plaintext) return plaintext;
    throw authenticationError();
  }

  #openLong(nonce: Uint8Array, sealed: Uint8Array, length: number, aad: Uint8Array | undefined): Bytes | undefined {
    const message = this.start('decrypt', nonce, aad, length);
    const plaintext = message.stream(unshared(sealed.subarray(0, length)));
    if (message.verify(sealed.subarray(length))) return plaintext;
    plaintext.fill(0);
    return undefined;
  }

  #startShort(nonce: Uint8Array, aad: Uint8Array | undefined, length: number): ShortMessage | undefined {
    const total = length + (aad?.length ?? 0);
    return total <= MAX_SHORT_LENGTH ? this.beginShort(nonce, total) : undefined;
  }
}
