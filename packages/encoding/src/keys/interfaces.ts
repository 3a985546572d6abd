import type { Bytes } from '@x/types';

/** What key files need of a curve. Those of `@x/shalg-ecdsa` and `@x/curve25519` have it. */
export interface KeyFileCurve {
  readonly name: string;
  readonly oid: string;
  privateKey(bytes: Uint8Array): KeyFilePrivateKey;
  publicKey(bytes: Uint8Array): KeyFilePublicKey;
}

/** What key files need of a private key. */
export interface KeyFilePrivateKey {
  readonly type: 'private';
  readonly curve: KeyFileCurve;
  readonly publicKey: KeyFilePublicKey;
  toBytes(): Bytes;
}

/** What key files need of a public key. */
export interface KeyFilePublicKey {
  readonly type: 'public';
  readonly curve: KeyFileCurve;
  toBytes(): Bytes;
}

/** A private or public key on `Curve`. */
export type KeyOn<Curve extends KeyFileCurve = KeyFileCurve> = ReturnType<Curve['privateKey' | 'publicKey']>;

/** A JSON Web Key of an elliptic curve (RFC 7518, section 6.2, and RFC 8037). Its numbers are in base64url. */
export type KeyFileJwk = { kty: 'EC' | 'OKP'; crv: string; x: string; y?: string; d?: string };
