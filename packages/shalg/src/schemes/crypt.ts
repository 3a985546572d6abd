import { base64crypt } from '@x/encoding';
import { shaCrypt } from '@x/shalg-auth';
import { sha224, sha512 } from '@x/sph-sha2';
import { CryptoError, equal, type Bytes } from '@x/types';
import { decodeUtf8, utf8 } from '@x/types/engine';
import { padWithZeros } from '../formats.js';
import type { Operations } from './scheme.js';

// Both keys are a SHA-crypt salt, as text and decoded. The "signature" is the password hash of the data.

const DOLLAR = 0x24;
const MAX_SALT_LENGTH = 63;
const DERIVED_SALT_SIZE = 9;

function bytesBefore(bytes: Uint8Array, ...ends: number[]): Uint8Array {
  const end = bytes.findIndex((byte) => ends.includes(byte));
  return end < 0 ? bytes : bytes.subarray(0, end);
}

function checkSaltLength<Salt extends { length: number }>(salt: Salt, name: string): Salt {
  if (salt.length <= MAX_SALT_LENGTH) return salt;
  throw new CryptoError(
    'INVALID_KEY',
    `the salt in ${name} must be at most ${MAX_SALT_LENGTH} characters; it has ${salt.length}`,
  );
}

/** The salt that a secret of the form `$5$salt…` names, or else nothing. */
function namedSalt(secret: Uint8Array): Uint8Array {
  const isSetting = secret.length > 4 && equal(secret.subarray(0, 3), utf8('$5$'));
  return isSetting ? checkSaltLength(bytesBefore(secret.subarray(3), DOLLAR, 0), 'secret') : new Uint8Array(0);
}

function derivedSalt(secret: Uint8Array): Bytes {
  const digest = sha224(secret);
  const folded = new Uint8Array(DERIVED_SALT_SIZE).map((_, i) => digest[3 * i] ^ digest[3 * i + 1] ^ digest[3 * i + 2]);
  return utf8(base64crypt.encode(folded));
}

function saltOf(privateKey: Uint8Array): string {
  const text = decodeUtf8(checkSaltLength(bytesBefore(privateKey, 0), 'privateKey'));
  if (text !== undefined && !privateKey.includes(DOLLAR)) return text;
  throw new CryptoError('INVALID_KEY', 'privateKey must be a salt in UTF-8, with no $ in it');
}

/** C strings end at a zero byte, so data that has one is hashed first. */
function hashedPassword(data: Uint8Array): Bytes {
  return utf8(base64crypt.encode(sha512(data)));
}

function checkTextSize(text: Uint8Array, maxTextSize: number): Uint8Array {
  if (text.length <= maxTextSize) return text;
  throw new CryptoError(
    'LIMIT_EXCEEDED',
    `data with no zero byte must be at most ${maxTextSize} bytes under CRYPT; received ${text.length}. maxTextSize raises the limit`,
  );
}

export function cryptOperations(prefix: '$5$' | '$6$'): Operations {
  const digestOf = (salt: string, password: Uint8Array): Bytes => {
    const stored = shaCrypt(password, prefix + salt, { maxPasswordSize: password.length });
    return base64crypt.decode(stored.slice(stored.lastIndexOf('$') + 1));
  };
  return {
    privateKey(secret) {
      const named = prefix === '$5$' ? namedSalt(secret) : undefined;
      const salt = named?.length ? named : derivedSalt(secret);
      return padWithZeros(salt, (salt.length + 4) & ~3);
    },
    publicKey(privateKey) {
      const salt = saltOf(privateKey);
      // A stray character empties the key and a lone last digit is dropped, after which no signature verifies.
      if (/[^./0-9A-Za-z]/.test(salt)) return new Uint8Array(0);
      return base64crypt.decode(salt.length % 4 === 1 ? salt.slice(0, -1) : salt);
    },
    sign: (privateKey, data, maxTextSize) =>
      digestOf(saltOf(privateKey), data.includes(0) ? hashedPassword(data) : checkTextSize(data, maxTextSize)),
    verify(publicKey, signature, data, maxTextSize) {
      const salt = checkSaltLength(base64crypt.encode(publicKey), 'publicKey');
      // libshare also hashes text when the byte after it in memory is not zero. The shorter password is tried first,
      // because it is cheaper and the longer may pass the limit.
      const passwords = data.includes(0) ? [hashedPassword(data)] : [data, hashedPassword(data)];
      return passwords
        .sort((a, b) => a.length - b.length)
        .some((each) => equal(signature, digestOf(salt, each === data ? checkTextSize(data, maxTextSize) : each)));
    },
  };
}
