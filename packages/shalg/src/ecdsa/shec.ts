import { hex } from '@x/encoding';
import { checkShKey, ShKey } from '@x/shkey';
import { CryptoError, randomBytes, type Bytes, type Message } from '@x/types';
import { describeType, refuseSurplus, unlessMalformed } from '@x/types/engine';
import { FIXED_SCHEME, NO_SEED, ONE_KEY, ONE_SECRET } from '../advice.js';
import { decodeHex } from '../formats.js';
import { findName, type AlgorithmId } from '../numbers.js';
import { algorithm } from '../schemes/algorithm.js';
import { ecdsaNames, SUITES } from './curves.js';
import { decodeHexNumber } from './scalars.js';

/** The bytes in the body of an `ShKey`, and in a random secret. */
const BODY_SIZE = 28;

/** One of libshare's ECDSA algorithms, with keys and signatures as hex text. It holds no state. */
export interface Shec {
  /** Derives a private key from `secret`, with no salt or stretching. */
  privateKey(secret: Message): string;
  /** Derives a private key from 28 random bytes. */
  generatePrivateKey(): string;
  /** Computes the public key of a private key, which may have any number of digits. */
  publicKey(privateKey: string): string;
  /** Returns r and s, joined. */
  sign(privateKey: string, data: Message): string;
  /** Answers `false` for a bad signature, however malformed. */
  verify(publicKey: string, signature: string, data: Message): boolean;
  /**
   * Stores a key of up to 28 bytes in an `ShKey` with this algorithm's tag. Zeros fill the rest, so a shorter
   * private key comes back as another number.
   */
  toShKey(key: string): ShKey;
  /** Reads all 28 bytes of the body as a private key. */
  privateKeyFromShKey(key: ShKey): string;
  /** Reads a public key from the body. Only those of the 128- and 160-bit curves fit there. */
  publicKeyFromShKey(key: ShKey): string;
}

/** These calls take no options. An object in their place goes to the scheme, which refuses what it would drop. */
function surplusOptions(value: unknown): object | undefined {
  return describeType(value) === 'an Object' ? (value as object) : undefined;
}

/** Gives what libshare's `shec_*` functions do for an `ecdsa…` algorithm. For new work use `@x/shalg-ecdsa`. */
export function shec(nameOrNumber: AlgorithmId): Shec {
  refuseSurplus(arguments, 1, 'give keys and data to the methods of the result');
  const name = findName(nameOrNumber, ecdsaNames());
  const scheme = algorithm(name);
  const bodyOf = (key: ShKey): Bytes => {
    if (checkShKey(key).algorithm === scheme.number) return key.toBody();
    throw new CryptoError('INVALID_KEY', `key must have the tag of ${name}, ${scheme.number}; it has ${key.algorithm}`);
  };
  return {
    privateKey(secret) {
      refuseSurplus(arguments, 1, ONE_SECRET, 'salt info');
      return hex.encode(scheme.privateKey(secret));
    },
    generatePrivateKey() {
      refuseSurplus(arguments, 0, NO_SEED, 'seed');
      return hex.encode(scheme.privateKey(randomBytes(BODY_SIZE)));
    },
    publicKey(privateKey) {
      refuseSurplus(arguments, 1, ONE_KEY);
      return hex.encode(scheme.publicKey(decodeHexNumber(privateKey, 'privateKey')));
    },
    sign(privateKey, data) {
      refuseSurplus(arguments, 2, FIXED_SCHEME);
      return hex.encode(scheme.sign(decodeHexNumber(privateKey, 'privateKey'), data, surplusOptions(arguments[2])));
    },
    verify(publicKey, signature, data) {
      refuseSurplus(arguments, 3, FIXED_SCHEME);
      const bytes = unlessMalformed(() => decodeHex(signature, 'signature')) ?? new Uint8Array(0);
      return scheme.verify(decodeHex(publicKey, 'publicKey'), bytes, data, surplusOptions(arguments[3]));
    },
    toShKey(key) {
      refuseSurplus(arguments, 1, ONE_KEY);
      const bytes = decodeHex(key, 'key');
      if (bytes.length > 0 && bytes.length <= BODY_SIZE) return ShKey.fromBody(bytes, scheme.number);
      throw new CryptoError(
        'INVALID_KEY',
        `key must be 1 to ${BODY_SIZE} bytes to fit in an ShKey; received ${bytes.length}`,
      );
    },
    privateKeyFromShKey: (key) => hex.encode(bodyOf(key)),
    publicKeyFromShKey(key) {
      const size = SUITES[name].curve.fieldSize + 1;
      if (size <= BODY_SIZE) return hex.encode(bodyOf(key).subarray(0, size));
      throw new CryptoError(
        'UNSUPPORTED',
        `an ShKey holds ${BODY_SIZE} bytes, and a public key of ${name} has ${size}`,
      );
    },
  };
}
