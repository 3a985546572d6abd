// What other libraries' habits would have these calls drop in silence.
import { CryptoError, type Hash } from '@x/types';
import { describeType, namesHash, readOptions, refuseSurplus, type Assumed, type OptionRules } from '@x/types/engine';
import type { PointOptions } from './interfaces.js';

/** What a call is given to sign or verify. */
export type Input = 'message' | 'digest';

export const VERIFY_OPTIONS: OptionRules = {
  takes: {
    hash: 'algorithm alg digest digestAlgorithm hashAlgorithm md',
    format: 'dsaEncoding encoding signatureFormat der recovered recoverable',
    lowS: 'canonical strict normalizeS',
  },
  lacks: { context: 'ECDSA has no context, so put it at the start of the message' },
  recovery: {
    hash: "Signatures made while it was ignored used the curve's default hash, and verify with neither",
    format: 'Signatures made while it was ignored are raw, and verify with neither',
  },
};

export const SIGN_OPTIONS: OptionRules = {
  also: [VERIFY_OPTIONS],
  takes: { extraEntropy: 'entropy extraData pers auxiliary auxRand hedged' },
  lacks: { 'k noncefn': 'the nonce always follows RFC 6979; to vary it, write extraEntropy' },
};

const KEY_FILE_ADVICE = 'toBytes gives the bare key; for a key file, use exportKey';

const POINT_OPTIONS: OptionRules = {
  takes: { compressed: 'compress isCompressed uncompressed' },
  lacks: { 'format type encoding': `write { compressed: false } for the long form. ${KEY_FILE_ADVICE}` },
};

const SECRET_OPTIONS: OptionRules = {
  lacks: {
    'format type encoding': KEY_FILE_ADVICE,
    'passphrase password cipher': 'toBytes gives the key in the clear; encrypt it with @x/memcrypt',
  },
};

/** Tells whether `value` asks for no hash but `hash`. It may name a whole scheme: ES256, ecdsa-with-SHA256, ECDSA. */
function asksOnlyFor(hash: Hash, value: unknown): boolean {
  if (namesHash(value, hash)) return true;
  if (typeof value === 'object') {
    const { hash: inner, name } = Object(value) as { hash?: unknown; name?: unknown };
    return (inner ?? name) === undefined || asksOnlyFor(hash, inner ?? name);
  }
  // COSE numbers its schemes, and pairs each curve with the hash that is our default.
  if (typeof value !== 'string') return typeof value === 'number';
  const named = /(sha|md|keccak|blake|ripemd)[-_]?\d[-_/\d]*/i.exec(value.replace(/^ES(?=\d)/, 'SHA'));
  return !named || namesHash(named[0], hash);
}

/** What signing and verifying do when an option is left out. */
export function assumedSettings(input: Input, hash: Hash, lowS: boolean): Assumed {
  return {
    // A digest has been hashed already, so it does no harm to be told how.
    hash: (value: unknown, written: string) =>
      (input === 'digest' && !/^hash$/i.test(written)) || asksOnlyFor(hash, value),
    format: (value: unknown) => value === false || /^(raw|compact|(ieee-)?p1363|utf-?8|binary)$/i.test(String(value)),
    lowS,
    extraEntropy: false,
  };
}

/** Other libraries choose between a message and a digest by an option, where we have two calls. */
export function refusePrehash(options: object, input: Input, advice: string): void {
  const { prehash, prehashed } = options as { prehash?: unknown; prehashed?: unknown };
  const isDigest = input === 'digest';
  if (prehash !== isDigest && prehashed !== !isDigest) return;
  const written = prehash === isDigest ? 'prehash' : 'prehashed';
  throw new CryptoError('INVALID_ARGUMENT', `${written} is not an option of this call; ${advice}`);
}

/** Checks the arguments after `count` of a call that has no options, which may still be given an object. */
export function refuseOptions(
  given: IArguments,
  count: number,
  advice: string,
  check: (options: object) => unknown,
): void {
  refuseSurplus(given, count, advice);
  const options: unknown = given[count];
  if (describeType(options) === 'an Object') check(options as object);
}

/** One options object may serve signing too, whose formats say nothing here. */
function isNoKeyFormat(value: unknown): boolean {
  return !/^(uncompressed|hybrid|pem|jwk|spki|pkcs8|sec1|hex|base64(url)?)$/i.test(String(value));
}

export function readPointOptions(given: IArguments, options: PointOptions | undefined): PointOptions {
  refuseSurplus(given, 1, KEY_FILE_ADVICE);
  if (options === undefined) return {};
  return readOptions(options, POINT_OPTIONS, {
    compressed: (value: unknown, written: string) => value === !/^un/i.test(written),
    format: (value: unknown) => isNoKeyFormat(value) || (value === 'uncompressed' && options.compressed === false),
  });
}

export function refuseKeyFormat(given: IArguments): void {
  refuseOptions(given, 0, KEY_FILE_ADVICE, (options) =>
    readOptions(options, SECRET_OPTIONS, { format: isNoKeyFormat }),
  );
}

export function refuseSeed(given: IArguments): void {
  refuseSurplus(given, 0, 'to make a key from bytes, use privateKey(bytes) or HdKey.fromSeed', 'seed entropy');
}

export function refuseKeyEncoding(given: IArguments): void {
  refuseSurplus(given, 1, 'a key is its bytes alone; to read a key file, use importKey', 'passphrase');
}

/** For the calls that sign and verify, and those that make a signer or verifier. */
export function refuseSecondKey(given: IArguments, count: number): void {
  refuseSurplus(given, count, 'this call uses the key that it is called on, and ends with one object of options');
}

export function refuseSecondTweak(given: IArguments): void {
  refuseSurplus(given, 1, 'addTweak adds one tweak, to the key that it is called on');
}
