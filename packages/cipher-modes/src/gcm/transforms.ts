import { CryptoError, type AuthenticatedTransform, type Bytes, type Engine, type Message } from '@x/types';
import { asMessage, concatAll, GuardedTransform } from '@x/types/engine';
import { Holdback } from '../core/holdback.js';
import type { CipherTransform } from '../modes/mode.js';
import { authenticationError, checkTextLength, type Session } from './session.js';

/** One direction of GCM, fed in pieces: associated data first. The tag is the end of the ciphertext. */
export interface GcmTransform extends AuthenticatedTransform, CipherTransform {
  /** In bytes. */
  readonly tagLength: number;
}

abstract class SessionTransform extends GuardedTransform implements GcmTransform {
  readonly provider: Engine;
  readonly tagLength: number;
  readonly #session: Session;
  #received = 0;

  constructor(session: Session, tagLength: number) {
    super();
    this.provider = session.provider;
    this.tagLength = tagLength;
    this.#session = session;
  }

  updateAad(chunk: Message): this {
    this.guard(() => {
      if (this.#received > 0) throw new CryptoError('INVALID_STATE', 'associated data must come before the message');
      this.#session.addAad(asMessage(chunk, 'chunk'));
    });
    return this;
  }

  /** Counts `chunk` against GCM's limit, of which `overhead` bytes of the whole input are no part. */
  protected count(chunk: Uint8Array, overhead: number): void {
    checkTextLength((this.#received += chunk.length) - overhead);
  }
}

export class GcmEncryptor extends SessionTransform {
  readonly #session: Session;

  constructor(session: Session, tagLength: number) {
    super(session, tagLength);
    this.#session = session;
  }

  protected process(chunk: Uint8Array): Bytes {
    this.count(chunk, 0);
    return this.#session.stream(chunk);
  }

  protected finish(): Bytes {
    return new Uint8Array(this.#session.tag());
  }
}

export class GcmDecryptor extends SessionTransform {
  readonly #session: Session;
  readonly #holdback: Holdback;
  /** The plaintext that waits for the tag, unless it is released as it comes. */
  readonly #unverified: Bytes[] | undefined;

  constructor(session: Session, tagLength: number, releaseUnverified: boolean) {
    super(session, tagLength);
    this.#session = session;
    this.#holdback = new Holdback(session.stream, 1, tagLength);
    this.#unverified = releaseUnverified ? undefined : [];
  }

  protected process(chunk: Uint8Array): Bytes {
    this.count(chunk, this.tagLength);
    const plaintext = this.#holdback.pass(chunk);
    if (!this.#unverified) return plaintext;
    if (plaintext.length > 0) this.#unverified.push(plaintext);
    return new Uint8Array(0);
  }

  protected finish(): Bytes {
    const tag = this.#holdback.held;
    if (tag.length < this.tagLength || !this.#session.verify(tag)) throw authenticationError();
    return concatAll(this.#unverified ?? []);
  }

  protected override release(): void {
    for (const plaintext of this.#unverified?.splice(0) ?? []) plaintext.fill(0);
  }
}
