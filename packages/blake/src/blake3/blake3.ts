import { CryptoError, type Hash, type Message } from '@x/types';
import { asMessage, assembleHash, checkInteger, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { asKey, LENGTH_AND_KEY, WITH_USAGE } from '../options.js';
import { chooseCompressor } from './compressor.js';
import { Blake3Hasher } from './hasher.js';
import { BLOCK_SIZE, DERIVE_KEY_CONTEXT, DERIVE_KEY_MATERIAL, KEYED_HASH, VALUE_SIZE } from './layout.js';
import { hashTree, noKey, type Mode, type TreeSpec } from './tree.js';

/** The modes of BLAKE3. Strings stand for their UTF-8. */
export interface Blake3Options {
  /** The bytes of the digest, 32 by default. A shorter digest is the start of a longer one. */
  length?: number;
  /** Makes the hash a MAC. Exactly 32 bytes. */
  key?: Message;
  /** Makes the hash derive a key from the key material that it is given. A fixed text that names the purpose. */
  context?: Message;
}

/** BLAKE3. */
export interface Blake3 extends Hash {
  /** Returns the hash with another length, and with a key or a context. It keeps a copy of the key. */
  with(options: Blake3Options): Hash;
}

const BLAKE3_OPTIONS: OptionRules = {
  also: [LENGTH_AND_KEY],
  takes: { context: 'deriveKey deriveKeyContext info label personalization personal person customization' },
  lacks: {
    salt: 'BLAKE3 has no salt: hash it before the message, or use blake2b.with({ salt })',
    'seek offset': 'ask for a longer length, and drop the start',
  },
};

const PLAIN_LENGTH = 32;

function hashOf(rootLength: number, mode: () => Mode): Hash {
  let spec: TreeSpec | undefined;
  const specOnce = (): TreeSpec => (spec ??= { ...mode(), firstChunk: 0, rootLength });
  const identity = {
    name: rootLength === PLAIN_LENGTH ? 'BLAKE3' : `BLAKE3-${8 * rootLength}`,
    digestSize: rootLength,
    blockSize: BLOCK_SIZE,
    advice: 'for a key or another length use blake3.with({ key, length })',
  };
  return assembleHash(identity, {
    digest: (bytes) => hashTree(chooseCompressor(), specOnce(), bytes),
    create: () => new Blake3Hasher(chooseCompressor(), specOnce()),
  });
}

function modeOf(key?: Message, context?: Message): Mode {
  if (context !== undefined) {
    if (key !== undefined) {
      const advice = 'with a context, give the key material as the message';
      throw new CryptoError('INVALID_ARGUMENT', `key and context cannot be used together; ${advice}`);
    }
    const spec = { key: noKey(), flags: DERIVE_KEY_CONTEXT, firstChunk: 0, rootLength: VALUE_SIZE };
    return { key: hashTree(chooseCompressor(), spec, asMessage(context, 'context')), flags: DERIVE_KEY_MATERIAL };
  }
  if (key === undefined) return { key: noKey(), flags: 0 };
  const bytes = asKey(key);
  if (bytes.length === VALUE_SIZE) return { key: new Uint8Array(bytes), flags: KEYED_HASH };
  const advice = 'make one from other key material with blake3.with({ context })';
  throw new CryptoError('INVALID_KEY', `key must be 32 bytes for BLAKE3; received ${bytes.length}: ${advice}`);
}

function withOptions(options: Blake3Options): Hash {
  refuseSurplus(arguments, 1, WITH_USAGE);
  const { length = PLAIN_LENGTH, key, context } = readOptions(options, BLAKE3_OPTIONS, { length: PLAIN_LENGTH });
  checkInteger(length, 'length', 1);
  const mode = modeOf(key, context);
  return hashOf(length, () => mode);
}

/**
 * BLAKE3, with a digest of 32 bytes, as `b3sum` prints it.
 *
 * @example
 * const sessionKey = blake3.with({ context: 'example.com 2026 session keys' })(masterKey);
 */
export const blake3: Blake3 = /* @__PURE__ */ Object.assign(/* @__PURE__ */ hashOf(PLAIN_LENGTH, modeOf), {
  with: withOptions,
});
