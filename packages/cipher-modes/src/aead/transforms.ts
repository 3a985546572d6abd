import { CryptoError, type AuthenticatedTransform, type Bytes, type Engine, type Message } from '@x/types';
import { asMessage, BlockBuffer, checkPiece, concatAll, GuardedTransform, refuseSurplusUpdate } from '@x/types/engine';
import type { Direction } from '../core/kernel.js';
import { passBlocks } from '../core/stream.js';
import type { CipherTransform } from '../modes/mode.js';
import { authenticationError, unshared, type AeadMessage, type AeadScheme } from './scheme.js';

/** One direction of an authenticated cipher, fed in pieces: associated data first. The tag ends the ciphertext. */
export interface AeadTransform extends AuthenticatedTransform, CipherTransform {
  /** In bytes. */
  readonly tagLength: number;
}

/** All that a message depends on, but for its text. */
export interface MessageInputs {
  readonly scheme: AeadScheme;
  readonly nonce: Uint8Array;
  readonly aad: Uint8Array | undefined;
}

abstract class MessageTransform extends GuardedTransform implements AeadTransform {
  readonly provider: Engine;
  readonly tagLength: number;
  readonly #scheme: AeadScheme;
  readonly #message: AeadMessage;
  #aadLength: number;
  #aadEndsInHalfPair = false;
  #received = 0;

  constructor(direction: Direction, { scheme, nonce, aad }: MessageInputs) {
    super();
    this.#scheme = scheme;
    this.#message = scheme.start(direction, nonce, aad, Infinity);
    this.#aadLength = aad?.length ?? 0;
    this.provider = this.#message.provider;
    this.tagLength = scheme.tagLength;
  }

  get aadLength(): number {
    return this.#aadLength;
  }

  protected get message(): AeadMessage {
    return this.#message;
  }

  updateAad(chunk: Message): this {
    this.guard(() => {
      refuseSurplusUpdate(arguments, 'updateAad');
      if (this.#received > 0) throw new CryptoError('INVALID_STATE', 'associated data must come before the message');
      const bytes = asMessage(chunk, 'chunk');
      this.#aadEndsInHalfPair = checkPiece(chunk, this.#aadEndsInHalfPair);
      this.#aadLength += bytes.length;
      this.#message.addAad(bytes);
    });
    return this;
  }

  /** Counts `chunk` against the scheme's limit, of which `overhead` bytes of the whole input are no part. */
  protected count(chunk: Uint8Array, overhead: number): void {
    this.#scheme.checkLength((this.#received += chunk.length) - overhead);
  }
}

export class AeadEncryptor extends MessageTransform {
  constructor(inputs: MessageInputs) {
    super('encrypt', inputs);
  }

  protected process(chunk: Uint8Array): Bytes {
    this.count(chunk, 0);
    return this.message.stream(chunk);
  }

  protected finish(): Bytes {
    return new Uint8Array(this.message.tag());
  }
}

export class AeadDecryptor extends MessageTransform {
  /** The last bytes so far, which are the tag if no more come. */
  readonly #tail = new BlockBuffer(1, this.tagLength);
  /** The plaintext that waits for the tag, unless it is released as it comes. */
  readonly #unverified: Bytes[] | undefined;

  constructor(inputs: MessageInputs, releaseUnverified: boolean) {
    super('decrypt', inputs);
    this.#unverified = releaseUnverified ? undefined : [];
  }

  protected process(chunk: Uint8Array): Bytes {
    this.count(chunk, this.tagLength);
    const plaintext = passBlocks(this.#tail, unshared(chunk), this.message.stream);
    if (!this.#unverified) return plaintext;
    if (plaintext.length > 0) this.#unverified.push(plaintext);
    return new Uint8Array(0);
  }

  protected finish(): Bytes {
    const tag = this.#tail.held;
    if (tag.length < this.tagLength || !this.message.verify(tag)) throw authenticationError();
    return concatAll(this.#unverified ?? []);
  }

  protected override release(): void {
    for (const plaintext of this.#unverified?.splice(0) ?? []) plaintext.fill(0);
  }
}
