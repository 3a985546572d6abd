import { CryptoError, type Bytes, type BytesLike } from '@x/types';
import { asBytes, checkInteger, refuseSurplus, type OptionRules } from '@x/types/engine';
import { MODE_ADVICE, OPENS_BY_DEFAULT, UNAUTHENTICATED } from '../core/foreign-names.js';
import type { Stream } from '../core/kernel.js';
import { streamCipherInfo, type InPlaceMode } from '../modes/mode.js';
import {
  AdditiveTransform,
  readStreamOptions,
  StreamMode,
  symmetricScheme,
  type KeystreamTransform,
} from '../modes/stream-mode.js';
import {
  BLOCK_SIZE,
  copyChaChaKey,
  EXTENDED_NONCE_SIZE,
  keystreamEngine,
  NONCE_SIZE,
  positionOf,
  shortenNonce,
} from './keystream.js';

/** Options of `chacha20`. */
export interface ChaCha20Options {
  /** The number of the first block; 0 by default. */
  counter?: number;
}

const BLOCKS = 0x1_0000_0000;

const RULES: OptionRules = {
  takes: { counter: 'initialCounter blockCounter ic' },
  lacks: { rounds: 'ChaCha20 has 20 rounds' },
  recovery: { counter: OPENS_BY_DEFAULT },
  also: [UNAUTHENTICATED],
};

/** The engines differ on what follows the last block, so none is taken there. */
function limited(stream: Stream, counter: number): Stream {
  let left = (BLOCKS - counter) * BLOCK_SIZE;
  return (input: Uint8Array, output?: Uint8Array) => {
    if (input.length > left) {
      throw new CryptoError('LIMIT_EXCEEDED', `ChaCha20 counts 2^32 blocks, and this message started at ${counter}`);
    }
    left -= input.length;
    return (output ? stream(input, output) : stream(input)) as Bytes;
  };
}

/**
 * The stream cipher ChaCha20 (RFC 8439 section 2.4), or with a nonce of 24 bytes XChaCha20. The key has 32 bytes, and a
 * nonce must never repeat under it. It hides the message but does not detect changes: prefer `xchacha20Poly1305`.
 */
export function chacha20(key: BytesLike, nonce: BytesLike, options?: ChaCha20Options): InPlaceMode<KeystreamTransform> {
  refuseSurplus(arguments, 3, MODE_ADVICE);
  const { counter = 0 } = readStreamOptions(options, RULES, { counter: 0, rounds: 20 });
  checkInteger(counter, 'counter', 0, BLOCKS - 1);
  const given = { key: copyChaChaKey(key), nonce: new Uint8Array(asBytes(nonce, 'nonce', 'INVALID_IV')) };
  const size = given.nonce.length;
  if (size !== NONCE_SIZE && size !== EXTENDED_NONCE_SIZE) {
    throw new CryptoError('INVALID_IV', `nonce must be 12 bytes for ChaCha20, or 24 for XChaCha20; received ${size}`);
  }
  const inner = size === NONCE_SIZE ? given : shortenNonce(given.key, given.nonce);
  const scheme = symmetricScheme(
    AdditiveTransform,
    () => keystreamEngine(Infinity).provider,
    (_, length) => limited(keystreamEngine(length).open(inner.key, positionOf(inner.nonce, counter)), counter),
  );
  return new StreamMode(streamCipherInfo(size === NONCE_SIZE ? 'ChaCha20' : 'XChaCha20', size), scheme);
}
