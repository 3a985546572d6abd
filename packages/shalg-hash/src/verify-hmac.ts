import { base64, base64url, hex } from '@x/encoding';
import { CryptoError, equal, type BytesLike, type Hash, type Message } from '@x/types';
import { asBytes, asMessage, checkHash, checkString, refuseSurplus, unlessMalformed } from '@x/types/engine';
import { computeHmac } from './hmac.js';

/** A tag as it arrives: bytes, or a header's value as `Headers` and Node's `request.headers` give it. */
export type ReceivedTag = BytesLike | string | readonly string[] | null | undefined;

/** Decodes a word if it has the length of a tag. No digest has as many digits in hex as in base64. */
function decodeTag(word: string, tagLength: number): Uint8Array | undefined {
  const isHex = word.length === 2 * tagLength;
  if (!isHex && word.length !== Math.ceil((8 * tagLength) / 6)) return undefined;
  return unlessMalformed(() => (isHex ? hex : /[-_]/.test(word) ? base64url : base64).decode(word));
}

/** A header holds labels, time stamps and, while a key is being replaced, several tags. */
function tagsIn(received: ReceivedTag, tagLength: number): Uint8Array[] {
  if (received === undefined || received === null) return [];
  if (typeof received !== 'string' && !Array.isArray(received)) return [asBytes(received as BytesLike, 'tag')];
  const values = [received].flat().map((value) => checkString(value, 'each value of the header'));
  return values.flatMap((value) => value.split(/[\s,;:="]+/)).flatMap((word) => decodeTag(word, tagLength) ?? []);
}

/**
 * Checks the HMAC of `message` in constant time, as for a webhook. `tag` is bytes, or a header's text that holds the
 * whole tag in hex, base64 or base64url: alone, after a label such as `sha256=` or `v1,`, or in a list.
 * Any other text, and a missing header, is `false`.
 *
 * @example
 * verifyHmac(sha256, secret, rawBody, request.headers.get('x-hub-signature-256'));
 */
export function verifyHmac(hash: Hash, key: Message, message: Message, tag: ReceivedTag): boolean {
  refuseSurplus(
    arguments,
    4,
    'join a time stamp and the body into one message, as the sender did, and check its age yourself',
    'tolerance timestamp maxAge',
  );
  const secret = asMessage(key, 'key');
  // An unset environment variable would otherwise let anyone make a good tag.
  if (secret.length === 0) throw new CryptoError('INVALID_KEY', 'key must be the shared secret; received 0 bytes');
  const claims = tagsIn(tag, checkHash(hash).digestSize);
  const actual = computeHmac(hash, secret, asMessage(message, 'message'));
  const isGood = claims.some((claim) => equal(actual, claim));
  actual.fill(0);
  return isGood;
}
