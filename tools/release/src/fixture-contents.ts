// What the fixtures hold. The files of every released version depend on these values: add to them, but change none.
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1 } from '@x/shalg-ecdsa';
import { ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha224, sha256, sha384, sha512, sha512_224, sha512_256 } from '@x/sph-sha2';

export const SHORT = 'Stored by x-crypto, na\u00efvely.\n';
/** One whole chunk of memcrypt, and a little more. */
export const LONG = Uint8Array.from({ length: 16_400 }, (_, i) => i % 251);
export const PASSWORD = 'caf\u00e9 horse battery';
export const CONTEXT = 'record 42';
/** How much of `LONG` a saved hash state has taken in. */
export const SAVED_AT = 333;

export const HASHES = [md5, sha1, ripemd160, sha224, sha256, sha384, sha512, sha512_224, sha512_256];
export const CURVES = [secp224r1, secp224k1, secp256r1, secp256k1, secp384r1, secp521r1];

/** Over one chunk of age. */
export const LONGER = Uint8Array.from({ length: 65_600 }, (_, i) => i % 251);
