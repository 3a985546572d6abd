import type { Bytes, BytesLike, Engine, Hash, Message, Signer, SigningKey, Verifier, VerifyingKey } from '@x/types';

/** The SEC 2 name of a curve. */
export type CurveName =
  | 'secp128r1'
  | 'secp160r1'
  | 'secp160k1'
  | 'secp224r1'
  | 'secp224k1'
  | 'secp256r1'
  | 'secp256k1'
  | 'secp384r1'
  | 'secp521r1';

/** The curve y² = x³ + ax + b modulo the prime p. Its points number n, a prime, and (gx, gy) is the base point G. */
export interface CurveParameters {
  readonly p: bigint;
  readonly a: bigint;
  readonly b: bigint;
  readonly gx: bigint;
  readonly gy: bigint;
  readonly n: bigint;
}

/**
 * How a signature is written: `'raw'` is r ‖ s, as in WebCrypto, JWS and Crypto++; `'der'` is what OpenSSL and X.509
 * use; `'recoverable'` is r ‖ s ‖ id, where the last byte, 0 to 3, lets `recover` find the public key.
 * Ethereum's 27 and 28 are read as 0 and 1.
 */
export type SignatureFormat = 'raw' | 'der' | 'recoverable';

/** Options of signing. */
export interface SignOptions {
  /** Hashes the message, and derives the nonce (RFC 6979). The default is the curve's `hash`. */
  hash?: Hash;
  /** The default is `'raw'`. */
  format?: SignatureFormat;
  /** Gives the smaller of s and n − s, as Bitcoin and Ethereum require. The default is true only on secp256k1. */
  lowS?: boolean;
  /** Bytes to mix into the nonce (RFC 6979, section 3.6), or `true` for random ones, which blunt fault attacks. */
  extraEntropy?: BytesLike | boolean;
}

/** Options of verifying. */
export interface VerifyOptions {
  /** Hashes the message. The default is the curve's `hash`. */
  hash?: Hash;
  /** The one format that is accepted. The default is `'raw'`. */
  format?: SignatureFormat;
  /** Refuses a signature whose s is above n / 2. The default is false. */
  lowS?: boolean;
}

/** Options of writing a public key. */
export interface PointOptions {
  /** Writes 02 or 03 ‖ x, which is the default, rather than 04 ‖ x ‖ y. */
  compressed?: boolean;
}

/** An elliptic curve, which makes keys. */
export interface Curve {
  /** The SEC 2 name, such as `secp256r1`. */
  readonly name: CurveName;
  /** The object identifier that names the curve in key files. */
  readonly oid: string;
  /** The domain parameters. */
  readonly parameters: CurveParameters;
  /** The bytes in a coordinate, and in a shared secret. */
  readonly fieldSize: number;
  /** The bytes in a private key, and in each of r and s. It is `fieldSize` + 1 on secp160r1, 160k1 and 224k1. */
  readonly scalarSize: number;
  /** The hash that signing and verifying use by default. */
  readonly hash: Hash;
  /** Makes a private key from the system's secure generator. */
  generateKey(): PrivateKey;
  /** Takes a big-endian number from 1 to n − 1, in exactly `scalarSize` bytes. Anything else is `INVALID_KEY`. */
  privateKey(bytes: BytesLike): PrivateKey;
  /** Takes a compressed or uncompressed SEC 1 point, or x ‖ y alone. One that is not on the curve is `INVALID_KEY`. */
  publicKey(bytes: BytesLike): PublicKey;
  /**
   * Finds the key under which a `'recoverable'` signature is valid for `digest`, or throws `INVALID_FORMAT`.
   * Almost any signature yields some key, so the result proves nothing until it is compared with an expected one.
   */
  recover(signature: BytesLike, digest: BytesLike): PublicKey;
}

/** A private key. It shows nothing secret to `console.log` or `JSON.stringify`. */
export interface PrivateKey extends SigningKey<SignOptions> {
  /** Tells the two kinds of key apart. */
  readonly type: 'private';
  /** The curve that the key is on. */
  readonly curve: Curve;
  /** The engine that would sign now. Only `wasm` is constant-time. */
  readonly provider: Engine;
  /** The public half, computed on first use. */
  readonly publicKey: PublicKey;
  /** Hashes and signs `message`. Without `extraEntropy`, the same message always gets the same signature. */
  sign(message: Message, options?: SignOptions): Bytes;
  /**
   * Signs the output of a hash function. A longer input is cut to the length of n, as ECDSA requires, so never pass a
   * message: the signature would hold for every message that starts with the same bytes. For a message, use `sign`.
   */
  signDigest(digest: BytesLike, options?: SignOptions): Bytes;
  /** Signs a message that comes in pieces. */
  createSigner(options?: SignOptions): Signer;
  /**
   * ECDH: returns the x coordinate of the shared point. It is not uniformly random, so pass it through HKDF.
   * The other key must be on the same curve, and may be given as its SEC 1 bytes.
   */
  agree(otherPublicKey: PublicKey | BytesLike): Bytes;
  /**
   * Returns the key d + `tweak` mod n, for schemes such as BIP 32. `tweak` has `scalarSize` bytes and is below n.
   * Whoever knows the tweak and either private key knows the other.
   */
  addTweak(tweak: BytesLike): PrivateKey;
  /** Returns the secret number, big-endian, in `scalarSize` bytes. */
  toBytes(): Bytes;
}

/** A point that is known to be on its curve. Keep the object: from its third use on, it verifies faster. */
export interface PublicKey extends VerifyingKey<VerifyOptions> {
  /** Tells the two kinds of key apart. */
  readonly type: 'public';
  /** The curve that the key is on. */
  readonly curve: Curve;
  /** The engine that would verify now. */
  readonly provider: Engine;
  /** Hashes `message` and checks its signature. A bad signature, however malformed, gives `false`. */
  verify(signature: BytesLike, message: Message, options?: VerifyOptions): boolean;
  /** As `verify`, for a digest that you computed yourself: anyone can forge a signature of a digest of their choice. */
  verifyDigest(signature: BytesLike, digest: BytesLike, options?: VerifyOptions): boolean;
  /** Verifies a message that comes in pieces. */
  createVerifier(options?: VerifyOptions): Verifier;
  /** Returns the key Q + `tweak` · G, which is the public half of the private key's `addTweak(tweak)`. */
  addTweak(tweak: BytesLike): PublicKey;
  /** Tells whether `other` is the same point on the same curve. */
  equals(other: PublicKey): boolean;
  /** Returns the SEC 1 encoding, by default the compressed one. */
  toBytes(options?: PointOptions): Bytes;
}
