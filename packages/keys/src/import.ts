import { importAnyKey } from '@x/encoding/keys';
import type { BytesLike } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import { defaultCurves, type AnyCurve, type KeyOf } from './curves.js';

/** A key as text, as the bytes of its file, or as a parsed JWK or JWK set. */
export type KeySource = string | BytesLike | { kty?: string } | { keys: readonly object[] };

/** Options of `importKey`. */
export interface ImportOptions<On extends AnyCurve = AnyCurve> {
  /** The only curves to accept. The default is Ed25519, X25519 and the six main curves of `@x/shalg-ecdsa`. */
  curves?: readonly On[];
  /** Picks the key with this identifier from a JWK set. A single JWK that has another is refused. */
  kid?: string;
}

/**
 * Reads a private or public key, in whichever form it comes: PKCS #8, SEC 1 or SPKI, as PEM, DER or bare base64; a JWK
 * or a set of them; an OpenSSH key; or the key of a certificate, **which is not validated**.
 * Name the `curves` that you expect, and check the result's `type`.
 *
 * @example
 * const key = importKey(await readFile('id_ed25519.pub'), { curves: [ed25519] });
 * const publicKey = key.type === 'private' ? key.publicKey : key;
 */
export function importKey<On extends AnyCurve = AnyCurve>(source: KeySource, options?: ImportOptions<On>): KeyOf<On> {
  refuseSurplus(arguments, 2, 'importKey finds the format itself, and unlockKey takes a passphrase');
  return importAnyKey<AnyCurve>(source, options, defaultCurves()) as KeyOf<On>;
}
