import type { Bytes, BytesLike, Engine, Message } from '@x/types';

/** Options of signing. */
export interface SchnorrSignOptions {
  /** 32 bytes to mix into the nonce. They are random by default; fixed ones are safe too, and repeat the signature. */
  auxiliary?: BytesLike;
}

/** BIP 340, which makes keys. */
export interface Schnorr {
  /** Makes a private key from the system's secure generator. */
  generateKey(): SchnorrPrivateKey;
  /** Takes the 32 bytes of a secp256k1 private key. */
  privateKey(bytes: BytesLike): SchnorrPrivateKey;
  /** Takes the 32 bytes of x. One that is not on the curve is `INVALID_KEY`. */
  publicKey(bytes: BytesLike): SchnorrPublicKey;
}

/** A private key. It shows nothing secret to `console.log` or `JSON.stringify`. */
export interface SchnorrPrivateKey {
  /** Tells the two kinds of key apart. */
  readonly type: 'private';
  /** The engine that would sign now. Only `wasm` is constant-time. */
  readonly provider: Engine;
  /** The public half, computed on first use. */
  readonly publicKey: SchnorrPublicKey;
  /** Returns a signature of 64 bytes. The message has any length, and is signed as it stands, from a copy. */
  sign(message: Message, options?: SchnorrSignOptions): Bytes;
  /** Returns the 32 bytes that the key was made from. */
  toBytes(): Bytes;
}

/** The x of a point on secp256k1. Keep the object: from its third use on, it verifies faster. */
export interface SchnorrPublicKey {
  /** Tells the two kinds of key apart. */
  readonly type: 'public';
  /** The engine that would verify now. */
  readonly provider: Engine;
  /** Checks a signature. A bad one, however malformed, gives `false`. */
  verify(signature: BytesLike, message: Message): boolean;
  /** Tells whether `other` has the same x. */
  equals(other: SchnorrPublicKey): boolean;
  /** Returns x, in 32 bytes. */
  toBytes(): Bytes;
}
