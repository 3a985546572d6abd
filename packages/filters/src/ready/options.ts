// What the filters that make and check tags share in reading their options.
import type { Hash, Hasher } from '@x/types';
import { checkOptions, namesHash, type Assumed, type OptionRules } from '@x/types/engine';
import { hasMethods } from '../arguments.js';

export const HASH_OPTIONS: OptionRules = {
  takes: { tagLength: 'length dkLen outputLength authTagLength truncatedDigestSize' },
  lacks: { 'key secret hmacKey': 'give the filter a keyed hasher, such as hmac.create(sha256, key)' },
};

export const KEY_OPTIONS: OptionRules = { takes: { keyOptions: 'hash format dsaEncoding lowS extraEntropy' } };

export function isHasher(hash: Hash | Hasher): hash is Hasher {
  return hasMethods<Hasher>(hash, 'update', 'digest', 'clone');
}

export function assumedOfHash(hash: Hash | Hasher, digestSize: number): Assumed {
  return { tagLength: digestSize, key: () => isHasher(hash) };
}

/** An option for the key, given beside the filter's own, does no harm if it says what our keys do anyway. */
export function assumedOfKey(key: object, isSigning: boolean): Assumed {
  const { name, hash = { algorithm: 'SHA-256' } as Hash } =
    (key as { curve?: { name: string; hash?: Hash } }).curve ?? {};
  const usual: Record<string, unknown> = {
    format: 'raw',
    dsaEncoding: 'ieee-p1363',
    lowS: isSigning && name === 'secp256k1',
    extraEntropy: false,
  };
  return {
    keyOptions: (value: unknown, written: string) =>
      written === 'hash'
        ? namesHash(value, hash)
        : value === usual[written] || (written === 'extraEntropy' && !isSigning),
  };
}

/** A copy, so that a later change does not reach the next message. */
export function copyKeyOptions<KeyOptions>(keyOptions: KeyOptions | undefined): KeyOptions {
  return (keyOptions && { ...checkOptions(keyOptions, 'keyOptions') }) as KeyOptions;
}
