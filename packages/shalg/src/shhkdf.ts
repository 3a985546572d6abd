import { hkdfExpand, hmac } from '@x/shalg-hash';
import { CryptoError, wipe, type Bytes, type BytesLike, type Hash, type Message } from '@x/types';
import {
  asBytes,
  asMessage,
  checkHash,
  checkInteger,
  readOptions,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';

const MAX_BLOCKS = 255;

/** Options of `shhkdfExpand`. */
export interface ShhkdfExpandOptions {
  /** What the key is for; empty by default. */
  info?: Message;
  /** In bytes: from 1 to 255 digests. */
  length: number;
}

/** Options of `shhkdf`. */
export interface ShhkdfOptions extends ShhkdfExpandOptions {
  /** One digest's length of zeros by default, which here differs from an empty salt. */
  salt?: Message;
}

const RECOVERY = 'To get a key that was derived under the wrong name, leave the option out';
const EXPAND_RULES: OptionRules = {
  takes: { info: 'label context purpose', length: 'dkLen keylen keyLength outputLength size' },
  recovery: { info: RECOVERY },
};
const RULES: OptionRules = { takes: { salt: 'nonce' }, recovery: { salt: RECOVERY }, also: [EXPAND_RULES] };

/** Extracts as libshare's one-call HKDF does, with salt and key material in each other's place. Prefer `hkdfExtract`. */
export function shhkdfExtract(hash: Hash, ikm: Message, salt?: Message): Bytes {
  refuseSurplus(arguments, 3, 'info goes to shhkdfExpand');
  const message = salt === undefined ? new Uint8Array(checkHash(hash).digestSize) : asMessage(salt, 'salt');
  return hmac(hash, asMessage(ikm, 'ikm'), message);
}

/** Standard HKDF-Expand with libshare's checks: `prk` is at least one digest long, and the output is not empty. */
export function shhkdfExpand(hash: Hash, prk: BytesLike, options: ShhkdfExpandOptions): Bytes {
  refuseSurplus(arguments, 3, 'give info and length as options');
  const { digestSize } = checkHash(hash);
  const { info, length } = readOptions(options, EXPAND_RULES);
  const key = asBytes(prk, 'prk', 'INVALID_KEY');
  if (key.length < digestSize) {
    throw new CryptoError('INVALID_KEY', `prk must be at least ${digestSize} bytes; received ${key.length}`);
  }
  return hkdfExpand(hash, key, { info, length: checkInteger(length, 'length', 1, MAX_BLOCKS * digestSize) });
}

/**
 * Derives a key as libshare's one-call HKDF does, which is not RFC 5869 (see `shhkdfExtract`). Prefer `hkdf`,
 * which is also what libshare's streaming HKDF computes.
 */
export function shhkdf(hash: Hash, ikm: Message, options: ShhkdfOptions): Bytes {
  refuseSurplus(arguments, 3, 'give salt, info and length as options');
  const prk = shhkdfExtract(hash, ikm, readOptions(options, RULES).salt);
  try {
    return shhkdfExpand(hash, prk, options);
  } finally {
    wipe(prk);
  }
}
