import { CryptoError, wipe } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import { describeKey, isKey } from './arguments.js';
import { expandSeed } from './ed25519/expand.js';
import type { Ed25519PrivateKey, Ed25519PublicKey, X25519PrivateKey, X25519PublicKey } from './interfaces.js';
import { divide, readCoordinate, writeNumber } from './numbers.js';
import { x25519 } from './x25519/keys.js';

/** Returns the X25519 key with the same secret scalar, as libsodium and age's `ssh-ed25519` do. */
export function toX25519(key: Ed25519PrivateKey): X25519PrivateKey;
/** Returns the same point as an X25519 key: the public half of the converted private key. */
export function toX25519(key: Ed25519PublicKey): X25519PublicKey;
export function toX25519(key: Ed25519PrivateKey | Ed25519PublicKey): X25519PrivateKey | X25519PublicKey {
  refuseSurplus(arguments, 1, 'toX25519 converts one key');
  if (!isKey(key) || key.curve.name !== 'ed25519') {
    throw new CryptoError('INVALID_KEY', `key must be made by ed25519; received ${describeKey(key)}`);
  }
  const bytes = key.toBytes();
  if (key.type === 'public') {
    // The map of RFC 7748, section 4.1.
    const y = readCoordinate(bytes);
    return x25519.publicKey(writeNumber(divide(1n + y, 1n - y)));
  }
  const { scalar, prefix } = expandSeed(bytes);
  const converted = x25519.privateKey(scalar);
  wipe(bytes, scalar, prefix);
  return converted;
}
