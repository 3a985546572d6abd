import { ed25519, type Ed25519PrivateKey, type Ed25519PublicKey } from '@x/curve25519';
import type { AnyPrivateKey, AnyPublicKey } from '@x/keys';
import type { PrivateKey, PublicKey } from '@x/shalg-ecdsa';
import { Failure } from '../failure.js';
import { MAKE_SIGNING_KEY } from './key-files.js';

export type SigningKey = PrivateKey | Ed25519PrivateKey;
export type VerifyingKey = PublicKey | Ed25519PublicKey;

export const ED25519_SIGNATURE_SIZE = 64;

/** Refuses the one kind of key that has no signatures. `label` names its file. */
export function checkSigns<Key extends AnyPrivateKey | AnyPublicKey>(
  key: Key,
  label: string,
): Extract<Key, SigningKey | VerifyingKey> {
  if (key.curve.name !== 'x25519') return key as Extract<Key, SigningKey | VerifyingKey>;
  throw new Failure(`${label}: is an X25519 key, which has no signatures; ${MAKE_SIGNING_KEY}`);
}

export function isEd25519(key: SigningKey | VerifyingKey): key is Ed25519PrivateKey | Ed25519PublicKey {
  return key.curve === ed25519;
}
