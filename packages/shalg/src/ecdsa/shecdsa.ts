import { hex } from '@x/encoding';
import { checkShKey, ShKey } from '@x/shkey';
import { CryptoError, randomBytes, type Message } from '@x/types';
import { asMessage, refuseSurplus, unlessMalformed } from '@x/types/engine';
import { FIXED_SCHEME, ONE_KEY } from '../advice.js';
import { checkHex } from '../formats.js';
import { ALGORITHM_NUMBERS } from '../numbers.js';
import { SUITES } from './curves.js';
import { readPublicKey } from './keys.js';
import { decodeHexNumber } from './scalars.js';
import { shec } from './shec.js';
import { checkHexSignature, splitHexSignature, verifyNumbers, type HexSignature } from './signatures.js';

const KEY_DIGITS = 56;
const WORD_DIGITS = 8;

/** libshare's second interface to ECDSA160R. Its keys hold their digits as words, so those of `shec` do not fit. */
export interface Shecdsa {
  /** Makes a key of the first 56 digits of `text`. Each group of 8, and a shorter last one, is the number in a word. */
  keyFromHex(text: string): ShKey;
  /** Makes a private key of 42 of the 56 hex digits of `seed`, which is random by default. */
  privateKey(seed?: string): ShKey;
  /** Computes the public key of a key with any tag. */
  publicKey(privateKey: ShKey): ShKey;
  /** Returns r and s, in 40 digits each. */
  sign(privateKey: ShKey, data: Message): HexSignature;
  /** Answers `false` for a bad signature, however malformed. r and s may have any number of digits. */
  verify(publicKey: ShKey, signature: HexSignature, data: Message): boolean;
}

function keyFromHex(text: string): ShKey {
  refuseSurplus(arguments, 1, ONE_KEY);
  const digits = checkHex(text, 'text').slice(0, KEY_DIGITS);
  const wholeWords = digits.length - (digits.length % WORD_DIGITS);
  const words = digits.slice(0, wholeWords) + digits.slice(wholeWords).padStart(WORD_DIGITS, '0');
  return ShKey.fromHex(words.padEnd(KEY_DIGITS, '0').slice(0, KEY_DIGITS)).withAlgorithm(ALGORITHM_NUMBERS.ecdsa160r);
}

/** What libshare's `shecdsa_*` functions do. secp160r1 and SHA-1 are too weak for new work: use `@x/shalg-ecdsa`. */
export const shecdsa: Shecdsa = {
  keyFromHex,
  privateKey(seed = hex.encode(randomBytes(KEY_DIGITS / 2))) {
    refuseSurplus(arguments, 1, ONE_KEY);
    if (checkHex(seed, 'seed').length === KEY_DIGITS) return keyFromHex(seed.slice(0, 40) + seed.slice(46, 48));
    throw new CryptoError('INVALID_FORMAT', `seed must be ${KEY_DIGITS} hex digits; received ${seed.length}`);
  },
  publicKey: (privateKey) => keyFromHex(shec('ecdsa160r').publicKey(checkShKey(privateKey, 'privateKey').toHex())),
  sign(privateKey, data) {
    refuseSurplus(arguments, 2, FIXED_SCHEME, 'context aad dsaEncoding format');
    return splitHexSignature(shec('ecdsa160r').sign(checkShKey(privateKey, 'privateKey').toHex(), data));
  },
  verify(publicKey, signature, data) {
    refuseSurplus(arguments, 3, FIXED_SCHEME, 'context aad dsaEncoding format');
    const { curve, hash } = SUITES.ecdsa160r;
    const key = readPublicKey(curve, decodeHexNumber(checkShKey(publicKey, 'publicKey').toHex(), 'publicKey'));
    const digest = hash(asMessage(data, 'data'));
    const { r, s } = checkHexSignature(signature);
    const numbers = unlessMalformed(() => [r, s].map((text) => decodeHexNumber(text.replace(/^0+/, ''), 'signature')));
    return numbers !== undefined && verifyNumbers(key, numbers[0], numbers[1], digest);
  },
};
