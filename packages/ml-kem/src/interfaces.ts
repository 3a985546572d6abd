import type { Bytes, BytesLike, Engine, RandomSource } from '@x/types';

/** A key encapsulation mechanism: anyone with a public key makes a fresh secret that only its owner can recover. */
export interface Kem {
  /** The standard name, such as `ML-KEM-768`. */
  readonly name: string;
  /** The bytes in a private key. */
  readonly seedSize: number;
  readonly publicKeySize: number;
  readonly ciphertextSize: number;
  generateKey(options?: RandomOptions): KemPrivateKey;
  /** Takes a seed. ML-KEM also takes the expanded key of FIPS 203, as other libraries store it. */
  privateKey(bytes: BytesLike): KemPrivateKey;
  /** Takes a public key, and checks it as FIPS 203 requires. */
  publicKey(bytes: BytesLike): KemPublicKey;
}

export interface RandomOptions {
  /** Replaces the system's generator, for test vectors. Whoever can predict it knows the key or the secret. */
  random?: RandomSource;
}

export interface KemPrivateKey {
  readonly type: 'private';
  readonly kem: Kem;
  /** The engine of the ML-KEM arithmetic. */
  readonly provider: Engine;
  readonly publicKey: KemPublicKey;
  /** Returns the 32-byte secret. An altered ciphertext, or one made for another key, gives an unrelated secret. */
  decapsulate(ciphertext: BytesLike): Bytes;
  /** Returns the seed, or the expanded key if this key was made from one. */
  toBytes(): Bytes;
}

export interface KemPublicKey {
  readonly type: 'public';
  readonly kem: Kem;
  /** The engine of the ML-KEM arithmetic. */
  readonly provider: Engine;
  /** Makes a fresh secret, and the ciphertext that carries it to the key's owner. */
  encapsulate(options?: RandomOptions): Encapsulation;
  toBytes(): Bytes;
}

export interface Encapsulation {
  /** Goes to the owner of the key. */
  ciphertext: Bytes;
  /** 32 bytes, ready to use as a key. It stays with the sender. */
  sharedSecret: Bytes;
}
