import { CryptoError, type BytesLike, type Engine } from '@x/types';
import { checkInteger } from '@x/types/engine';
import { Counter, openCounterRun } from '../core/counter.js';
import { providerOf, type Core, type Kernel } from '../core/kernel.js';
import { openNativeStream } from '../core/stream.js';
import { copyIv, defineMode, modeInfo, type InPlaceMode, type ModeFactory, type ModeInfo } from './mode.js';
import { AdditiveTransform, checkStreamOptions, StreamMode, type KeystreamTransform } from './stream-mode.js';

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

function createCtr(core: Core, info: ModeInfo, iv: BytesLike, options?: CtrOptions): CtrMode {
  const first = copyIv(iv, info);
  const { counterSize = core.blockSize } = checkStreamOptions(options);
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
