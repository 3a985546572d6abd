import type { Bytes, BytesLike, Engine, Message, Signer, SigningKey, Verifier, VerifyingKey } from '@x/types';

/** Ed25519, which makes keys that sign. */
export interface Ed25519Curve {
  /** The curve's name. */
  readonly name: 'ed25519';
  /** The object identifier that names the curve in key files. */
  readonly oid: string;
  /** Makes a private key from the system's secure generator. */
  generateKey(): Ed25519PrivateKey;
  /** Takes a seed of 32 bytes, or libsodium's 64 bytes: a seed, then its own public key. Anything else is `INVALID_KEY`. */
  privateKey(bytes: BytesLike): Ed25519PrivateKey;
  /** Takes 32 bytes. A point that is off the curve, of small order or not written canonically is `INVALID_KEY`. */
  publicKey(bytes: BytesLike): Ed25519PublicKey;
}

/** An Ed25519 private key. It shows nothing secret to `console.log` or `JSON.stringify`. */
export interface Ed25519PrivateKey extends SigningKey {
  /** Tells the two kinds of key apart. */
  readonly type: 'private';
  /** The curve that the key is on. */
  readonly curve: Ed25519Curve;
  /** The engine that would sign now. `js` is not constant-time. */
  readonly provider: Engine;
  /** The public half, computed on first use. */
  readonly publicKey: Ed25519PublicKey;
  /** Returns a signature of 64 bytes, always the same for one message. It works on a copy of the message. */
  sign(message: Message): Bytes;
  /** Signs a message that comes in pieces. Ed25519 hashes its message twice, so all of it is held in memory. */
  createSigner(): Signer;
  /** Returns the seed, in 32 bytes. */
  toBytes(): Bytes;
}

/** A valid Ed25519 public key. Keep the object: once it is in steady use, it verifies faster. */
export interface Ed25519PublicKey extends VerifyingKey {
  /** Tells the two kinds of key apart. */
  readonly type: 'public';
  /** The curve that the key is on. */
  readonly curve: Ed25519Curve;
  /** The engine that would verify now. */
  readonly provider: Engine;
  /**
   * Checks a signature as libsodium does: without the cofactor, with s in range, and with R canonical and not of small
   * order. A bad signature, however malformed, gives `false`.
   */
  verify(signature: BytesLike, message: Message): boolean;
  /** Verifies a message that comes in pieces. Its hash starts with the signature, so all of it is held in memory. */
  createVerifier(): Verifier;
  /** Tells whether `other` is the same key on the same curve. */
  equals(other: Ed25519PublicKey): boolean;
  /** Returns the key, in 32 bytes. */
  toBytes(): Bytes;
}

/** X25519, which makes keys that agree on a secret. */
export interface X25519Curve {
  /** The curve's name. */
  readonly name: 'x25519';
  /** The object identifier that names the curve in key files. */
  readonly oid: string;
  /** Makes a private key from the system's secure generator. */
  generateKey(): X25519PrivateKey;
  /** Takes any 32 bytes, clamped or not. */
  privateKey(bytes: BytesLike): X25519PrivateKey;
  /** Takes any 32 bytes, as RFC 7748 requires. A key of small order is refused by `agree`. */
  publicKey(bytes: BytesLike): X25519PublicKey;
}

/** An X25519 private key. Keep the object: on Node, one in steady use agrees faster. It shows nothing secret to `console.log` or `JSON.stringify`. */
export interface X25519PrivateKey {
  /** Tells the two kinds of key apart. */
  readonly type: 'private';
  /** The curve that the key is on. */
  readonly curve: X25519Curve;
  /** The engine that would agree now. `js` is not constant-time. */
  readonly provider: Engine;
  /** The public half, computed on first use. */
  readonly publicKey: X25519PublicKey;
  /**
   * Returns the shared secret, in 32 bytes. It is not uniformly random, so pass it through HKDF. The other key may be
   * given as its bytes. One of small order, which would make the secret all zeros, is `INVALID_KEY`.
   */
  agree(otherPublicKey: X25519PublicKey | BytesLike): Bytes;
  /** Returns the 32 bytes that the key was made from. */
  toBytes(): Bytes;
}

/** An X25519 public key. */
export interface X25519PublicKey {
  /** Tells the two kinds of key apart. */
  readonly type: 'public';
  /** The curve that the key is on. */
  readonly curve: X25519Curve;
  /** The engine that a new private key would agree on now. */
  readonly provider: Engine;
  /** Tells whether `other` has the same bytes, on the same curve. */
  equals(other: X25519PublicKey): boolean;
  /** Returns the 32 bytes that the key was made from. */
  toBytes(): Bytes;
}
