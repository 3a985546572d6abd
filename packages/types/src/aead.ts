import type { Bytes, BytesLike, Engine, Message } from './interfaces.js';

/** An authenticated cipher under one key, for many messages (RFC 5116). Nothing here checks that the nonces differ. */
export interface Aead {
  /** The engine that does the bulk work. */
  readonly provider: Engine;
  /** In bytes. */
  readonly tagLength: number;
  /** Returns ciphertext ‖ tag. */
  encrypt(nonce: BytesLike, plaintext: Message, aad?: Message): Bytes;
  /** Returns the plaintext, or throws `AUTHENTICATION_FAILED`. */
  decrypt(nonce: BytesLike, ciphertext: BytesLike, aad?: Message): Bytes;
  /** Writes ciphertext ‖ tag at the start of `target`, which may overlap the input, and returns its length. */
  encryptInto(target: BytesLike, nonce: BytesLike, plaintext: Message, aad?: Message): number;
  /** Writes the plaintext likewise. If authentication fails, `target` is left as it was. */
  decryptInto(target: BytesLike, nonce: BytesLike, ciphertext: BytesLike, aad?: Message): number;
}
