import type { BytesLike } from '@x/types';
import { checkInteger, concatAll, type OptionRules } from '@x/types/engine';
import { chainOf } from '../core/chain.js';
import { OPENS_BY_DEFAULT, UNAUTHENTICATED } from '../core/foreign-names.js';
import { providerOf, type Core, type Direction, type Kernel, type Stream } from '../core/kernel.js';
import { inSlices, openNativeStream, part, streamOf } from '../core/stream.js';
import { xorInto } from '../core/words.js';
import { copyIv, defineMode, modeInfo, type InPlaceMode, type ModeFactory, type ModeInfo } from './mode.js';
import {
  BytewiseTransform,
  readStreamOptions,
  StreamMode,
  symmetricScheme,
  type StreamTransform,
} from './stream-mode.js';

/** Options of `cfb`. */
export interface CfbOptions {
  /** The bytes fed back at each step: 1 for CFB8, up to a block. Left out or 0, a whole block. */
  segmentSize?: number;
}

/** What `cfb` returns. */
export type CfbMode = InPlaceMode<StreamTransform>;

const RULES: OptionRules = {
  takes: { segmentSize: 'feedbackSize segmentLength' },
  recovery: { segmentSize: OPENS_BY_DEFAULT },
  also: [UNAUTHENTICATED],
};

/** One message in CFB. Whole segments take a faster way where there is one. */
class Feedback {
  readonly #kernel: Kernel;
  readonly #segmentSize: number;
  readonly #encrypts: boolean;
  /** The last block of ciphertext. Within a segment it has been shifted, and its end is being filled. */
  readonly #register: Uint8Array;
  readonly #mask: Uint8Array;
  #used = 0;

  constructor(kernel: Kernel, iv: Uint8Array, segmentSize: number, direction: Direction) {
    this.#kernel = kernel;
    this.#segmentSize = segmentSize;
    this.#encrypts = direction === 'encrypt';
    this.#register = new Uint8Array(iv);
    this.#mask = new Uint8Array(iv.length);
  }

  process(input: Uint8Array, output: Uint8Array): void {
    const size = this.#segmentSize;
    const start = Math.min(input.length, (size - this.#used) % size);
    const hasBulkPath = !this.#encrypts || size === this.#register.length;
    const end = hasBulkPath ? input.length - ((input.length - start) % size) : start;
    this.#processBytes(input, output, 0, start);
    if (end > start) {
      inSlices(size, part(input, start, end), part(output, start, end), (slice, target) =>
        this.#encrypts ? this.#encryptBlocks(slice, target) : this.#decryptSegments(slice, target),
      );
    }
    this.#processBytes(input, output, end, input.length);
  }

  #processBytes(input: Uint8Array, output: Uint8Array, start: number, end: number): void {
    const register = this.#register;
    const size = this.#segmentSize;
    for (let i = start; i < end; i++) {
      if (this.#used === 0) {
        this.#kernel.encrypt(register, this.#mask);
        for (let j = size; j < register.length; j++) register[j - size] = register[j];
      }
      const byte = input[i];
      const result = (output[i] = byte ^ this.#mask[this.#used]);
      register[register.length - size + this.#used] = this.#encrypts ? result : byte;
      this.#used = (this.#used + 1) % size;
    }
  }

  /** Each mask is E(plaintext ⊕ mask) of the block before, so the masks are the CBC encryption of the delayed input. */
  #encryptBlocks(input: Uint8Array, output: Uint8Array): void {
    const blockSize = this.#register.length;
    const masks = new Uint8Array(input.length);
    masks.set(input.subarray(0, -blockSize), blockSize);
    chainOf(this.#kernel)(this.#register, masks, masks);
    xorInto(output, input, masks);
    this.#register.set(output.subarray(-blockSize));
  }

  /** Every register is a piece of the ciphertext, so all are encrypted at once. */
  #decryptSegments(input: Uint8Array, output: Uint8Array): void {
    const blockSize = this.#register.length;
    const size = this.#segmentSize;
    const history = concatAll([this.#register, input]);
    this.#register.set(history.subarray(-blockSize));
    const masks =
      size === blockSize ? history.subarray(0, input.length) : new Uint8Array((input.length / size) * blockSize);
    if (size < blockSize) {
      for (let from = 0, to = 0; to < masks.length; from += size) {
        for (let i = 0; i < blockSize; i++) masks[to++] = history[from + i];
      }
    }
    this.#kernel.encrypt(masks, masks);
    if (size < blockSize) {
      for (let from = 0, to = 0; from < masks.length; from += blockSize) {
        for (let i = 0; i < size; i++) masks[to++] = masks[from + i];
      }
    }
    xorInto(output, input, masks);
  }
}

function createCfb(core: Core, info: ModeInfo, iv: BytesLike, options?: CfbOptions): CfbMode {
  const first = copyIv(iv, info);
  const { segmentSize = 0 } = readStreamOptions(options, RULES, { segmentSize: core.blockSize });
  const size = checkInteger(segmentSize, 'segmentSize', 0, core.blockSize) || core.blockSize;
  const nativeMode = size === core.blockSize ? 'cfb' : size === 1 ? 'cfb8' : undefined;
  const open = (direction: Direction, length: number): Stream => {
    const native = nativeMode && openNativeStream(core, nativeMode, direction, length, first);
    if (native) return native;
    const feedback = new Feedback(core.kernel(), first, size, direction);
    return streamOf((input, output) => feedback.process(input, output));
  };
  return new StreamMode(
    info,
    symmetricScheme(BytewiseTransform, () => providerOf(core, nativeMode), open),
  );
}

/**
 * Cipher feedback (SP 800-38A section 6.3). `iv` is one random block. The last segment may be short.
 * It hides the message but does not detect changes: prefer `gcm`.
 */
export const cfb: ModeFactory<CfbMode, CfbOptions> = /* @__PURE__ */ defineMode(
  (core) => modeInfo(core, 'CFB', 'random'),
  createCfb,
);
