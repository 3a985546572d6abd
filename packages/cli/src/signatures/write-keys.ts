// Writes the key files of keygen and pubkey.
import { ed25519 } from '@x/curve25519';
import { exportKey, type AnyPrivateKey, type AnyPublicKey } from '@x/keys';
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1 } from '@x/shalg-ecdsa';
import { codeOf, Failure } from '../failure.js';
import { foldName } from '../options.js';

export type KeyFormat = 'pem' | 'ssh' | 'jwk';

const CURVES = [
  [ed25519, 'ed25519'],
  [secp256r1, 'p256', 'secp256r1', 'prime256v1'],
  [secp384r1, 'p384', 'secp384r1'],
  [secp521r1, 'p521', 'secp521r1'],
  [secp256k1, 'secp256k1'],
  [secp224r1, 'p224', 'secp224r1'],
  [secp224k1, 'secp224k1'],
] as const;

export function generateSigningKey(curveName: string): AnyPrivateKey {
  const found = CURVES.find(([, ...names]) => names.some((name) => name === foldName(curveName)));
  if (found) return found[0].generateKey();
  const advice = foldName(curveName) === 'x25519' ? '. For a key that others encrypt to, use --age' : '';
  const names = CURVES.map(([, name]) => name).join(', ');
  throw new Failure(`--curve must be one of ${names}; received '${curveName}'${advice}`);
}

export function formatKey(key: AnyPrivateKey | AnyPublicKey, format: KeyFormat = 'pem'): string {
  try {
    return format === 'jwk' ? `${JSON.stringify(exportKey(key, format))}\n` : exportKey(key, format);
  } catch (error) {
    if (codeOf(error) !== 'UNSUPPORTED') throw error;
    throw new Failure(`--format ${format} has no keys on ${key.curve.name}; leave it out for PEM`);
  }
}
