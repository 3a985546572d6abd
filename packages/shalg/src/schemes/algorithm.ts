import { randomBytes, type BytesLike } from '@x/types';
import {
  asBytes,
  asMessage,
  checkInteger,
  namesHash,
  readOptions,
  refuseSurplus,
  type OptionRules,
} from '@x/types/engine';
import { NO_SEED, ONE_KEY, ONE_MESSAGE, ONE_SECRET } from '../advice.js';
import { shaHash } from '../digests.js';
import { SUITES } from '../ecdsa/curves.js';
import { ALGORITHM_NUMBERS, findName, type AlgorithmId, type AlgorithmName } from '../numbers.js';
import { cryptOperations } from './crypt.js';
import { ecdsaOperations, shr160Operations } from './ecdsa.js';
import { shaOperations, shcr224Operations, shr224Operations } from './mac.js';
import type { Operations, Scheme, SchemeOptions } from './scheme.js';

const RANDOM_SECRET_SIZE = 64;

/** So much text costs CRYPT about as much as SHA-crypt's own limit of 10 million rounds. */
const DEFAULT_MAX_TEXT_SIZE = 32_768;

function operationsOf(name: AlgorithmName): Operations {
  switch (name) {
    case 'shr160':
      return shr160Operations();
    case 'shr224':
      return shr224Operations();
    case 'shcr224':
      return shcr224Operations();
    case 'crypt256':
      return cryptOperations('$5$');
    case 'crypt512':
      return cryptOperations('$6$');
    case 'sha1':
    case 'sha224':
    case 'sha256':
    case 'sha384':
    case 'sha512':
      return shaOperations(shaHash(name));
    default:
      return ecdsaOperations(SUITES[name]);
  }
}

function asKey(key: BytesLike, name: string): Uint8Array {
  return asBytes(key, name, 'INVALID_KEY');
}

const RULES: OptionRules = {
  takes: { maxTextSize: 'maxSize maxPasswordSize' },
  lacks: {
    hash: 'the algorithm fixes the hash; to choose one, sign with toStandardPrivateKey',
    'format dsaEncoding': "libshare's signatures have one form; for another, sign with toStandardPrivateKey",
    'context aad': 'a signature covers the data alone: join the context to it',
  },
};

function maxTextSizeOf(options: SchemeOptions | undefined, { hash }: Operations): number {
  const { maxTextSize = DEFAULT_MAX_TEXT_SIZE } = readOptions(options, RULES, {
    maxTextSize: DEFAULT_MAX_TEXT_SIZE,
    hash: (value: unknown) => hash !== undefined && namesHash(value, hash),
    format: (value: unknown) => ['raw', 'compact', 'ieee-p1363'].includes(value as string),
  });
  return checkInteger(maxTextSize, 'maxTextSize');
}

/**
 * Looks up an entry of libshare's algorithm table by name, in any letter case, or by number.
 *
 * Only `shr160` and the `ecdsa…` entries make signatures, and those under 224 bits are too small. In every other,
 * whoever can verify can also sign. For new work use `@x/shalg-ecdsa`, or `hmac`.
 *
 * @example
 * const scheme = algorithm('ecdsa256k');
 * const privateKey = scheme.generatePrivateKey();
 * scheme.verify(scheme.publicKey(privateKey), scheme.sign(privateKey, 'invoice 42'), 'invoice 42');
 */
export function algorithm(nameOrNumber: AlgorithmId): Scheme {
  refuseSurplus(arguments, 1, 'give keys and data to the methods of the scheme');
  const name = findName(nameOrNumber);
  const operations = operationsOf(name);
  return {
    name,
    number: ALGORITHM_NUMBERS[name],
    isAsymmetric: operations.isAsymmetric ?? false,
    privateKey(secret) {
      refuseSurplus(arguments, 1, ONE_SECRET, 'salt info');
      return operations.privateKey(asMessage(secret, 'secret'));
    },
    generatePrivateKey() {
      refuseSurplus(arguments, 0, NO_SEED, 'seed');
      return operations.privateKey(randomBytes(RANDOM_SECRET_SIZE));
    },
    publicKey(privateKey) {
      refuseSurplus(arguments, 1, ONE_KEY);
      return operations.publicKey(asKey(privateKey, 'privateKey'));
    },
    sign(privateKey, data, options) {
      refuseSurplus(arguments, 3, ONE_MESSAGE);
      return operations.sign(
        asKey(privateKey, 'privateKey'),
        asMessage(data, 'data'),
        maxTextSizeOf(options, operations),
      );
    },
    verify(publicKey, signature, data, options) {
      refuseSurplus(arguments, 4, ONE_MESSAGE);
      return operations.verify(
        asKey(publicKey, 'publicKey'),
        asBytes(signature, 'signature'),
        asMessage(data, 'data'),
        maxTextSizeOf(options, operations),
      );
    },
  };
}
