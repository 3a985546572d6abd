import {
  CryptoError,
  randomBytes,
  type BlockCipher,
  type Bytes,
  type BytesLike,
  type ByteTransform,
  type Engine,
  type Message,
} from '@x/types';
import { asBytes, asMessage, refuseSurplus } from '@x/types/engine';
import { coreOf } from '../core/cipher.js';
import { AAD_NAMES, MODE_ADVICE, UNAUTHENTICATED_ADVICE } from '../core/foreign-names.js';
import type { Core, Direction } from '../core/kernel.js';

/**
 * What a mode asks of the IVs under one key: `unique` ones, for which a message counter will do; `random` ones,
 * which may be known in advance; `unpredictable` ones, which may not; or `none`.
 */
export type IvRequirement = 'none' | 'unique' | 'random' | 'unpredictable';

/** What a mode is like over a given cipher. Sizes are in bytes. */
export interface ModeInfo {
  /** Such as `AES/GCM`. */
  readonly algorithm: string;
  readonly ivRequirement: IvRequirement;
  /** The usual size of the IV. Only GCM takes others. */
  readonly ivSize: number;
  /** Output comes in multiples of this until the message ends: the cipher's block in ECB and CBC, else 1. */
  readonly blockSize: number;
  /** The least that is held for the end of the message in CBC-CTS, else 0. */
  readonly minLastBlockSize: number;
  /** Whether a decryptor has `seek`. */
  readonly seekable: boolean;
  /** Whether encrypting and decrypting do the same to the message's bytes. */
  readonly selfInverting: boolean;
}

/** One direction of a mode, fed in pieces. */
export interface CipherTransform extends ByteTransform {
  /** The engine that does the bulk work. */
  readonly provider: Engine;
}

/** A cipher, a mode and an IV. It encrypts one message, and decrypts any number of times. */
export interface CipherMode<Encryptor = CipherTransform, Decryptor = Encryptor> extends ModeInfo {
  /** The engine that does the bulk work. */
  readonly provider: Engine;
  /** Encrypts the one message. A second try is `INVALID_STATE`, because it would reuse the IV. */
  encrypt(plaintext: Message): Bytes;
  decrypt(ciphertext: BytesLike): Bytes;
  /** Encrypts the one message in pieces. */
  encryptor(): Encryptor;
  decryptor(): Decryptor;
}

/** A mode whose output can take the place of its input. */
export interface InPlaceMode<Encryptor = CipherTransform, Decryptor = Encryptor> extends CipherMode<
  Encryptor,
  Decryptor
> {
  /** Encrypts the one message where it lies. ECB, CBC and CBC-CTS need `padding: 'none'`. */
  encryptInPlace(buffer: BytesLike): void;
  /** Undoes `encryptInPlace`. */
  decryptInPlace(buffer: BytesLike): void;
}

/** Makes mode objects. Calling it again with the same cipher and a new IV repeats no key schedule. */
export interface ModeFactory<Mode, Options = undefined> {
  /** The IV is copied. */
  (cipher: BlockCipher, iv: BytesLike, options?: Options): Mode;
  /** Tells what the mode is like, before there is an IV. */
  describe(cipher: BlockCipher): ModeInfo;
  /** Returns a fresh IV from the system's secure generator. */
  randomIv(cipher: BlockCipher): Bytes;
}

/** Describes a mode. Without `traits`, it takes any number of bytes and an IV of one block. */
export function modeInfo(core: Core, name: string, ivRequirement: IvRequirement, traits?: Partial<ModeInfo>): ModeInfo {
  return {
    algorithm: `${core.algorithm}/${name}`,
    ivRequirement,
    ivSize: traits?.ivSize ?? core.blockSize,
    blockSize: traits?.blockSize ?? 1,
    minLastBlockSize: traits?.minLastBlockSize ?? 0,
    seekable: traits?.seekable ?? false,
    selfInverting: traits?.selfInverting ?? false,
  };
}

/** Describes a cipher that has no blocks to the outside. Without a nonce, `nonceSize` is 0. */
export function streamCipherInfo(algorithm: string, nonceSize: number): ModeInfo {
  return {
    algorithm,
    ivRequirement: nonceSize > 0 ? 'unique' : 'none',
    ivSize: nonceSize,
    blockSize: 1,
    minLastBlockSize: 0,
    seekable: false,
    selfInverting: true,
  };
}

export function defineMode<Mode, Options>(
  describe: (core: Core) => ModeInfo,
  create: (core: Core, info: ModeInfo, iv: BytesLike, options?: Options) => Mode,
): ModeFactory<Mode, Options> {
  function factory(cipher: BlockCipher, iv: BytesLike, options?: Options): Mode {
    if (arguments.length > 3) refuseSurplus(arguments, 3, MODE_ADVICE);
    const core = coreOf(cipher);
    return create(core, describe(core), iv, options);
  }
  factory.describe = (cipher: BlockCipher) => describe(coreOf(cipher));
  factory.randomIv = (cipher: BlockCipher) => randomBytes(factory.describe(cipher).ivSize);
  return factory;
}

/** Returns a copy of `iv` if it has the mode's size. */
export function copyIv(iv: BytesLike, { algorithm, ivSize }: ModeInfo): Bytes {
  const bytes = asBytes(iv, 'iv', 'INVALID_IV');
  if (bytes.length === ivSize) return new Uint8Array(bytes);
  throw new CryptoError('INVALID_IV', `iv must be ${ivSize} bytes for ${algorithm}; received ${bytes.length}`);
}

/** What every mode object shares: its description, its argument checks and the rule of one message. */
export abstract class Mode implements ModeInfo {
  readonly algorithm: string;
  readonly ivRequirement: IvRequirement;
  readonly ivSize: number;
  readonly blockSize: number;
  readonly minLastBlockSize: number;
  readonly seekable: boolean;
  readonly selfInverting: boolean;
  #hasEncrypted = false;

  constructor(info: ModeInfo) {
    this.algorithm = info.algorithm;
    this.ivRequirement = info.ivRequirement;
    this.ivSize = info.ivSize;
    this.blockSize = info.blockSize;
    this.minLastBlockSize = info.minLastBlockSize;
    this.seekable = info.seekable;
    this.selfInverting = info.selfInverting;
  }

  /** Processes a whole message into fresh bytes. */
  protected abstract processMessage(direction: Direction, message: Uint8Array): Bytes;

  encrypt(plaintext: Message): Bytes {
    if (arguments.length > 1) this.checkSurplus(arguments, 1);
    const bytes = asMessage(plaintext, 'plaintext');
    this.claimEncryption();
    try {
      return this.processMessage('encrypt', bytes);
    } catch (error) {
      // No ciphertext came out, so the IV is still unused.
      this.#hasEncrypted = false;
      throw error;
    }
  }

  decrypt(ciphertext: BytesLike): Bytes {
    if (arguments.length > 1) this.checkSurplus(arguments, 1);
    return this.processMessage('decrypt', asBytes(ciphertext, 'ciphertext'));
  }

  /** Refuses what a method was given past its `count` arguments. */
  protected checkSurplus(given: ArrayLike<unknown>, count: number): void {
    const advice = `the IV and the options belong to the mode, and ${UNAUTHENTICATED_ADVICE}`;
    refuseSurplus(given, count, advice, AAD_NAMES);
  }

  protected claimEncryption(): void {
    if (this.#hasEncrypted) {
      const advice = this.ivRequirement === 'none' ? 'a new one' : 'a new one with a fresh IV';
      throw new CryptoError(
        'INVALID_STATE',
        `this ${this.algorithm} object has encrypted its one message; create ${advice}`,
      );
    }
    this.#hasEncrypted = true;
  }
}
