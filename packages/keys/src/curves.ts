import {
  ed25519,
  x25519,
  type Ed25519Curve,
  type Ed25519PrivateKey,
  type Ed25519PublicKey,
  type X25519Curve,
  type X25519PrivateKey,
  type X25519PublicKey,
} from '@x/curve25519';
import {
  secp224k1,
  secp224r1,
  secp256k1,
  secp256r1,
  secp384r1,
  secp521r1,
  type Curve,
  type PrivateKey,
  type PublicKey,
} from '@x/shalg-ecdsa';

/** A curve of `@x/shalg-ecdsa` or `@x/curve25519`. */
export type AnyCurve = Curve | Ed25519Curve | X25519Curve;
/** A private key on any curve. */
export type AnyPrivateKey = PrivateKey | Ed25519PrivateKey | X25519PrivateKey;
/** A public key on any curve. */
export type AnyPublicKey = PublicKey | Ed25519PublicKey | X25519PublicKey;
/** A key on the curve `On`: private or public, unless `Half` says which. */
export type KeyOf<On extends AnyCurve, Half extends 'private' | 'public' = 'private' | 'public'> = ReturnType<
  On[`${Half}Key`]
>;

/** Leaves out the curves under 224 bits, so that a key's sender cannot pick a weak one. */
export function defaultCurves(): AnyCurve[] {
  return [ed25519, x25519, secp256r1, secp384r1, secp521r1, secp256k1, secp224r1, secp224k1];
}
