import { importPlainKey } from '@x/encoding/keys';
import type { BytesLike } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1 } from '../curves.js';
import type { Curve, PrivateKey, PublicKey } from '../interfaces.js';
import type { JwkInput } from './jwk.js';

/** Options of `importKey`. */
export interface ImportOptions {
  /** The only curves to accept. The default is the six of the main entry, so that a sender cannot pick a weak one. */
  curves?: readonly Curve[];
}

/**
 * Reads a private or public key, in whichever form it comes: PKCS #8, SEC 1 or SPKI, as PEM or DER, or a JWK as an
 * object or as JSON. Text may also be given as the bytes of its file. The key is validated; explicit curve parameters
 * must equal those of an accepted curve. Check the result's `type` and `curve` before you use it.
 *
 * @example
 * const key = importKey(await readFile('key.pem'));
 * const publicKey = key.type === 'private' ? key.publicKey : key;
 */
export function importKey(source: string | BytesLike | JwkInput, options?: ImportOptions): PrivateKey | PublicKey {
  refuseSurplus(arguments, 2, 'importKey finds the format itself, and unlockKey of @x/keys takes a passphrase');
  return importPlainKey(source, options, [secp224r1, secp224k1, secp256r1, secp256k1, secp384r1, secp521r1]);
}
