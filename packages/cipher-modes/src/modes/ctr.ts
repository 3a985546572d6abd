import { CryptoError, equal, type BytesLike, type Engine } from '@x/types';
import { bytesToBigInt, checkInteger, isBytesLike, type OptionRules } from '@x/types/engine';
import { Counter, openCounterRun } from '../core/counter.js';
import { OPENS_BY_DEFAULT, UNAUTHENTICATED } from '../core/foreign-names.js';
import { providerOf, type Core, type Kernel } from '../core/kernel.js';
import { openNativeStream } from '../core/stream.js';
import { copyIv, defineMode, modeInfo, type InPlaceMode, type ModeFactory, type ModeInfo } from './mode.js';
import { AdditiveTransform, readStreamOptions, StreamMode, type KeystreamTransform } from './stream-mode.js';

/** Options of `ctr`. */
export interface CtrOptions {
  /** How many of the IV's last bytes count, big-endian; the others never change. All by default, and 4 for GCTR. */
  counterSize?: number;
}

/** A keystream transform with random access. Only decryptors seek: going back to encrypt would reuse keystream. */
export interface SeekableTransform extends KeystreamTransform {
  /** Moves to `offset` bytes from the start of the message, forward or back. */
  seek(offset: number | bigint): this;
}

/** What `ctr` returns. */
export type CtrMode = InPlaceMode<KeystreamTransform, SeekableTransform>;

const RULES: OptionRules = {
  takes: { counterSize: 'counterLength counterBytes' },
  lacks: {
    'length counterBits': 'write counterSize instead, in bytes. What was encrypted without it opens without it',
    'counter initialCounter initialValue':
      'the first counter block is the argument iv. What was encrypted without it opens without it',
  },
  recovery: { counterSize: OPENS_BY_DEFAULT },
  also: [UNAUTHENTICATED],
};

function checkOffset(offset: number | bigint): bigint {
  if (typeof offset !== 'bigint') return BigInt(checkInteger(offset, 'offset'));
  if (offset >= 0n) return offset;
  throw new CryptoError('INVALID_ARGUMENT', `offset must be an integer of at least 0; received ${offset}`);
}

class CounterDecryptor extends AdditiveTransform implements SeekableTransform {
  readonly #counter: Counter;

  constructor(counter: Counter, provider: Engine) {
    super(counter.stream, provider);
    this.#counter = counter;
  }

  seek(offset: number | bigint): this {
    this.guard(() => this.#counter.seek(checkOffset(offset)));
    return this;
  }
}

/** Tells whether a counter of `bits` bits never wraps in the 2⁴⁸ blocks that no message passes, as the whole block would not. */
function staysWithin(iv: Uint8Array, bits: unknown): boolean {
  if (typeof bits !== 'number' || !Number.isInteger(bits) || bits < 1) return false;
  return bits >= 8 * iv.length || BigInt.asUintN(bits, bytesToBigInt(iv)) + 2n ** 48n <= 2n ** BigInt(bits);
}

function createCtr(core: Core, info: ModeInfo, iv: BytesLike, options?: CtrOptions): CtrMode {
  const first = copyIv(iv, info);
  const { counterSize = core.blockSize } = readStreamOptions(options, RULES, {
    counterSize: core.blockSize,
    // WebCrypto's parameters: the counter's width in bits, and its first block.
    length: (bits: unknown) => staysWithin(first, bits),
    counter: (block: unknown) => block === 0 || (isBytesLike(block) && equal(block, first)),
  });
  checkInteger(counterSize, 'counterSize', 1, core.blockSize);
  const provider = (): Engine => providerOf(core, 'ctr');
  const openCounter = (length: number): Counter => {
    let kernel: Kernel | undefined = core.prefersNative?.('ctr', length) ? undefined : core.kernel();
    return new Counter(first, counterSize, (start) => {
      const native = kernel ? undefined : openNativeStream(core, 'ctr', 'encrypt', length, start);
      return native ?? openCounterRun((kernel ??= core.kernel()), start);
    });
  };
  return new StreamMode(info, {
    provider,
    open: (_, length) => openCounter(length).stream,
    encryptor: () => new AdditiveTransform(openCounter(Infinity).stream, provider()),
    decryptor: () => new CounterDecryptor(openCounter(Infinity), provider()),
  });
}

/**
 * Counter mode (SP 800-38A section 6.5). `iv` is the first counter block, and no counter block may ever repeat under
 * one key. It hides the message but does not detect changes: prefer `gcm`.
 *
 * @example
 * const middle = ctr(aes(key), iv).decryptor().seek(1000).update(ciphertext.subarray(1000, 2000));
 */
export const ctr: ModeFactory<CtrMode, CtrOptions> = /* @__PURE__ */ defineMode(
  (core) => modeInfo(core, 'CTR', 'random', { seekable: true, selfInverting: true }),
  createCtr,
);
