import { CryptoError, type BlockCipher, type BytesLike, type Engine } from '@x/types';
import { asBytes, checkInteger, checkString, describeType, isBytesLike, refuseSurplus } from '@x/types/engine';
import { providerOf, type Core, type Direction, type Kernel, type Operation } from './kernel.js';
import type { KeySizes } from './key-sizes.js';
import { openBlockwise } from './stream.js';

/** One of this package's block ciphers, under a key. Any number of modes can share it, and so its key schedule. */
export interface KeyedCipher extends BlockCipher {
  readonly provider: Engine;
  /** In bytes. */
  readonly keySize: number;
  readonly rounds: number;
  /** Encrypts each block on its own, which is no way to encrypt a message: use a mode. */
  encryptInPlace(blocks: BytesLike): void;
  /** Undoes `encryptInPlace`. */
  decryptInPlace(blocks: BytesLike): void;
}

/** What can be asked of a block cipher before there is a key. */
export interface BlockCipherInfo extends KeySizes {
  /** In bytes. */
  readonly blockSize: number;
  readonly minRounds: number;
  readonly maxRounds: number;
  /** The rounds for a key of `keySize` bytes, by default `defaultKeySize`. */
  defaultRounds(keySize?: number): number;
}

/** Views `value` as bytes if it holds whole blocks. */
export function asBlocks(value: BytesLike, name: string, blockSize: number): Uint8Array {
  const bytes = asBytes(value, name);
  if (bytes.length % blockSize === 0) return bytes;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `${name} must be a multiple of ${blockSize} bytes; received ${bytes.length}`,
  );
}

/** A cipher whose kernels the modes reach directly. */
export class BuiltInCipher implements KeyedCipher {
  readonly algorithm: string;
  readonly blockSize: number;
  readonly keySize: number;
  readonly rounds: number;
  readonly #core: Core;

  constructor(core: Core, keySize: number, rounds: number) {
    this.algorithm = core.algorithm;
    this.blockSize = core.blockSize;
    this.keySize = keySize;
    this.rounds = rounds;
    this.#core = core;
  }

  static coreOf(cipher: object): Core | undefined {
    return #core in cipher ? cipher.#core : undefined;
  }

  get provider(): Engine {
    return providerOf(this.#core, 'ecb');
  }

  encryptInPlace(blocks: BytesLike): void {
    if (arguments.length > 1) refuseSurplus(arguments, 1, 'the result takes the place of the blocks');
    this.#process('encrypt', blocks);
  }

  decryptInPlace(blocks: BytesLike): void {
    if (arguments.length > 1) refuseSurplus(arguments, 1, 'the result takes the place of the blocks');
    this.#process('decrypt', blocks);
  }

  #process(direction: Direction, blocks: BytesLike): void {
    const bytes = asBlocks(blocks, 'blocks', this.#core.blockSize);
    openBlockwise(this.#core, direction, bytes.length)(bytes, bytes);
  }
}

/** The length of a padding must fit in one byte. */
const MAX_BLOCK_SIZE = 255;

/** A method that returns its result, or a promise, has left the blocks as they were: a mode would give out plaintext. */
function checkDoneInPlace(result: unknown, blocks: Uint8Array, method: string): void {
  const isElsewhere = ArrayBuffer.isView(result) ? result.buffer !== blocks.buffer : isBytesLike(result);
  if (!isElsewhere && typeof (result as PromiseLike<unknown> | undefined)?.then !== 'function') return;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `cipher.${method} must change its argument before it returns; it returned ${describeType(result)}`,
  );
}

function adaptCipher(cipher: BlockCipher): Core {
  const algorithm = checkString(cipher.algorithm, 'cipher.algorithm');
  const blockSize = checkInteger(cipher.blockSize, 'cipher.blockSize', 1, MAX_BLOCK_SIZE);
  const adapt =
    (method: `${Direction}InPlace`): Operation =>
    (input, output) => {
      if (typeof cipher[method] !== 'function') {
        throw new CryptoError('UNSUPPORTED', `cipher must have ${method} to work in this mode and direction`);
      }
      if (output !== input) output.set(input);
      checkDoneInPlace(cipher[method](output), output, method);
    };
  const kernel: Kernel = {
    provider: cipher.provider ?? 'js',
    encrypt: adapt('encryptInPlace'),
    decrypt: adapt('decryptInPlace'),
  };
  return { algorithm, blockSize, kernel: () => kernel };
}

/** Checks the `cipher` argument of a mode. */
export function coreOf(cipher: BlockCipher): Core {
  if (typeof cipher === 'object' && typeof cipher?.encryptInPlace === 'function') {
    return BuiltInCipher.coreOf(cipher) ?? adaptCipher(cipher);
  }
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `cipher must be a BlockCipher such as aes(key); received ${describeType(cipher)}`,
  );
}
