// What to write in place of an argument too many.

export const ONE_MESSAGE =
  'data is one piece, as bytes or UTF-8: join pieces with concat, and decode hex or base64 first';
export const ONE_SECRET = 'a key is derived from the secret alone, with no salt: derive the secret with hkdf first';
export const NO_SEED = 'derive the key of a secret with privateKey(secret)';
export const ONE_KEY = "a key is one value, in libshare's own form, with no encoding or passphrase";
export const FIXED_SCHEME = 'the algorithm fixes the hash and the form of the signature, and data is one piece';
