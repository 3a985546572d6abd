import { base32 } from '@x/encoding';
import { CryptoError, randomBytes, type Bytes, type BytesLike } from '@x/types';
import { asMessage, checkInteger, refuseSurplus } from '@x/types/engine';

/** Bytes, or base32 as people type it: in either case, with spaces or hyphens, with or without `=`. */
export type OtpSecret = BytesLike | string;

function decodeSecret(text: string): Bytes {
  // Blanks take the place of what is ignored, so that an error's position is true.
  const blanked = text.replace(/[\s-]/g, ' ');
  let end = blanked.length;
  while (blanked[end - 1] === '=' || blanked[end - 1] === ' ') end--;
  try {
    return base32.decode(blanked.slice(0, end));
  } catch (cause) {
    if (!(cause instanceof CryptoError && cause.code === 'INVALID_FORMAT')) throw cause;
    throw new CryptoError('INVALID_KEY', `secret must be bytes or base32; this ${cause.message}`, { cause });
  }
}

/** Hands the bytes of `secret` to `use`, and wipes them afterwards unless they are the caller's own. */
export function withSecret<T>(secret: OtpSecret, use: (bytes: Uint8Array) => T): T {
  const bytes = typeof secret === 'string' ? decodeSecret(secret) : asMessage(secret, 'secret');
  if (bytes.length === 0) throw new CryptoError('INVALID_KEY', 'secret must not be empty');
  try {
    return use(bytes);
  } finally {
    if (typeof secret === 'string') bytes.fill(0);
  }
}

/** Spells `secret` as authenticators want it: upper-case base32 without padding. */
export function secretToText(secret: OtpSecret): string {
  return withSecret(secret, (bytes) => base32.encode(bytes, { padding: false }));
}

/**
 * Returns a random secret in base32, ready to show or to pass to `formatOtpUri`.
 *
 * @param length - In bytes, from 16 to 128. RFC 4226, section 4, recommends the default of 20.
 */
export function generateOtpSecret(length = 20): string {
  refuseSurplus(arguments, 1, 'the secret is base32: for bytes, use randomBytes');
  return secretToText(randomBytes(checkInteger(length, 'length', 16, 128)));
}
