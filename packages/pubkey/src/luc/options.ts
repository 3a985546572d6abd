import { sha256 } from '@x/sph-sha2';
import type { Hash, Message } from '@x/types';
import { asMessage, namesHash, probeHash, readOptions, type OptionRules } from '@x/types/engine';
import { RANDOM_RULES, type RandomOptions } from '../random.js';

/** Options of signing and verifying. */
export interface LucHashOptions {
  /** SHA-256 by default. Crypto++'s `LUCES_OAEP_SHA` and `LUCSSA_PKCS1v15_SHA` classes use SHA-1. */
  hash?: Hash;
}

/** Options of decrypting. The hash also serves MGF1. */
export interface LucDecryptionOptions extends LucHashOptions {
  /** Bound to the ciphertext but not part of it; empty by default. Crypto++ calls it `EncodingParameters`. */
  label?: Message;
}

/** Options of encrypting. */
export interface LucEncryptionOptions extends LucDecryptionOptions, RandomOptions {}

export const ONE_MESSAGE = 'message is one piece, as bytes or UTF-8, and hash and label are options';

const HASH_NAMES = 'algorithm digest hashAlgorithm md';
const HASH_RECOVERY = 'What was made under the wrong name used SHA-256';

const SIGNING_RULES: OptionRules = {
  takes: { hash: HASH_NAMES },
  recovery: { hash: HASH_RECOVERY },
  lacks: {
    'padding saltLength': 'LUC signs with PKCS #1 v1.5 alone',
    'context aad': 'a signature covers the message alone: join the context to it',
  },
};

const DECRYPTION_RULES: OptionRules = {
  takes: {
    hash: `${HASH_NAMES} oaepHash`,
    label: 'oaepLabel encodingParameters aad additionalData associatedData context',
  },
  recovery: { hash: HASH_RECOVERY, label: 'What was encrypted under the wrong name opens with no label' },
  lacks: { padding: 'LUC encrypts with OAEP alone', 'mgf1Hash mgfHash': 'hash serves MGF1 too' },
};

const ENCRYPTION_RULES: OptionRules = { also: [DECRYPTION_RULES, RANDOM_RULES] };

/** Node's numbers for the two paddings. */
const RSA_PKCS1_PADDING = 1;
const RSA_PKCS1_OAEP_PADDING = 4;

function hashOf(options: LucHashOptions | undefined, rules: OptionRules, padding: number): Hash {
  const { hash = sha256 } = readOptions(options, rules, {
    hash: (value: unknown) => value === 'LUC' || namesHash(value, sha256),
    mgf1Hash: (value: unknown) => namesHash(value, options?.hash ?? sha256),
    padding,
  });
  return probeHash(hash);
}

/** Returns the hash that the options of signing or verifying choose. */
export function signingHashOf(options: LucHashOptions | undefined): Hash {
  return hashOf(options, SIGNING_RULES, RSA_PKCS1_PADDING);
}

/** Returns what the options of encrypting or decrypting choose. */
export function oaepChoicesOf(
  options: LucDecryptionOptions | undefined,
  direction: 'encrypt' | 'decrypt',
): { hash: Hash; label: Uint8Array } {
  const hash = hashOf(options, direction === 'encrypt' ? ENCRYPTION_RULES : DECRYPTION_RULES, RSA_PKCS1_OAEP_PADDING);
  const { label = '' } = options ?? {};
  return { hash, label: asMessage(label, 'label') };
}
