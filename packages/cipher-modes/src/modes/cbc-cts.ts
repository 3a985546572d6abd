import { CryptoError, type Bytes, type BytesLike, type Message } from '@x/types';
import { asBytes, asMessage, checkChoice, concatAll } from '@x/types/engine';
import { providerOf, type Core, type Direction, type Stream } from '../core/kernel.js';
import { openBlockwise } from '../core/stream.js';
import { xorInto } from '../core/words.js';
import { BlockMode, type Ending } from './block-mode.js';
import { openCbc } from './cbc.js';
import { copyIv, defineMode, modeInfo, type InPlaceMode, type ModeFactory, type ModeInfo } from './mode.js';
import { readPadding } from './padding.js';

/** Options of `cbcCts`. */
export interface CbcCtsOptions {
  /**
   * `none` by default. As in Crypto++, `zeros` extends a message of 1 byte to one block with zeros, and then with one
   * byte that need not be zero. Decryption removes none of that.
   */
  padding?: 'none' | 'zeros';
}

/** A message of at most one block, in the stolen-IV form. The receiver needs both parts. */
export interface ShortCiphertext {
  /** As long as the plaintext. */
  ciphertext: Bytes;
  /** The IV to decrypt with. */
  stolenIv: Bytes;
}

/** What `cbcCts` returns. */
export interface CbcCtsMode extends InPlaceMode {
  /** Encrypts a message of 1 byte to one block, by stealing from the IV. */
  encryptShort(plaintext: Message): ShortCiphertext;
  /** Undoes `encryptShort`, on a mode object whose IV is the `stolenIv`. */
  decryptShort(ciphertext: BytesLike): Bytes;
}

function zeroExtended(bytes: Uint8Array, length: number): Bytes {
  const extended = new Uint8Array(length);
  extended.set(bytes);
  return extended;
}

/** Encrypts the last two blocks, swaps them and cuts the one that comes last. */
function encryptLastBlocks(held: Bytes, stream: Stream, blockSize: number): Bytes {
  const blocks = stream(zeroExtended(held, 2 * blockSize));
  return concatAll([blocks.subarray(blockSize), blocks.subarray(0, held.length - blockSize)]);
}

/** Crypto++ fills the block with zeros, but its buffers overlap, so the byte after them is the first of ciphertext. */
function encryptExtended(held: Bytes, stream: Stream, blockSize: number): Bytes {
  const stolen = stream(zeroExtended(held, blockSize)).subarray(0, 1);
  return concatAll([stream(zeroExtended(stolen, blockSize)), stolen]);
}

/** The last plaintext was extended with zeros, so decrypting its block bares the ciphertext that was cut. */
function decryptLastBlocks(held: Bytes, stream: Stream, core: Core): Bytes {
  const last = held.subarray(0, core.blockSize);
  const beforeLast = openBlockwise(core, 'decrypt', last.length)(last);
  beforeLast.set(held.subarray(last.length));
  return stream(concatAll([beforeLast, last])).slice(0, held.length);
}

function stealingEnding(core: Core, direction: Direction, pads: boolean): Ending {
  const { blockSize } = core;
  const encrypts = direction === 'encrypt';
  return {
    reserve: blockSize + 1,
    finish(held, stream) {
      const isShort = held.length > 0 && held.length <= blockSize;
      if (isShort && encrypts && pads) return encryptExtended(held, stream, blockSize);
      if (held.length > blockSize) {
        return encrypts ? encryptLastBlocks(held, stream, blockSize) : decryptLastBlocks(held, stream, core);
      }
      if (held.length % blockSize === 0) return stream(held);
      throw new CryptoError(
        encrypts ? 'INVALID_ARGUMENT' : 'INVALID_FORMAT',
        `${encrypts ? 'plaintext' : 'ciphertext'} must be empty or at least ${blockSize} bytes for CBC-CTS; ` +
          `received ${held.length}, which needs ${direction}Short`,
      );
    },
  };
}

class StealingMode extends BlockMode implements CbcCtsMode {
  readonly #core: Core;
  readonly #iv: Bytes;

  constructor(core: Core, info: ModeInfo, iv: Bytes, pads: boolean) {
    super(info, {
      provider: () => providerOf(core, 'cbc'),
      open: (direction, length) => openCbc(core, iv, direction, length),
      ending: (direction) => stealingEnding(core, direction, pads),
      pads,
    });
    this.#core = core;
    this.#iv = iv;
  }

  encryptShort(plaintext: Message): ShortCiphertext {
    this.checkSurplus(arguments, 1);
    const bytes = this.#checkShort(asMessage(plaintext, 'plaintext'), 'plaintext');
    this.claimEncryption();
    const stolenIv = openCbc(this.#core, this.#iv, 'encrypt', this.blockSize)(zeroExtended(bytes, this.blockSize));
    return { ciphertext: this.#iv.slice(0, bytes.length), stolenIv };
  }

  decryptShort(ciphertext: BytesLike): Bytes {
    this.checkSurplus(arguments, 1);
    const plaintext = new Uint8Array(this.#checkShort(asBytes(ciphertext, 'ciphertext'), 'ciphertext'));
    xorInto(plaintext, plaintext, openBlockwise(this.#core, 'decrypt', this.blockSize)(this.#iv));
    return plaintext;
  }

  #checkShort(bytes: Uint8Array, name: string): Uint8Array {
    if (bytes.length > 0 && bytes.length <= this.blockSize) return bytes;
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `${name} must be 1 to ${this.blockSize} bytes in the stolen-IV form; received ${bytes.length}`,
    );
  }
}

function createCbcCts(core: Core, info: ModeInfo, iv: BytesLike, options?: CbcCtsOptions): CbcCtsMode {
  const padding = readPadding(options, 'none');
  return new StealingMode(core, info, copyIv(iv, info), checkChoice(padding, 'padding', ['none', 'zeros']) === 'zeros');
}

/**
 * CBC with ciphertext stealing, in the CS3 order of the addendum to SP 800-38A, as in Kerberos and Crypto++. The
 * ciphertext is as long as the plaintext, which has at least one block. `iv` is one unpredictable block.
 * It hides the message but does not detect changes: prefer `gcm`.
 */
export const cbcCts: ModeFactory<CbcCtsMode, CbcCtsOptions> = /* @__PURE__ */ defineMode(
  (core) =>
    modeInfo(core, 'CBC/CTS', 'unpredictable', { blockSize: core.blockSize, minLastBlockSize: core.blockSize + 1 }),
  createCbcCts,
);
