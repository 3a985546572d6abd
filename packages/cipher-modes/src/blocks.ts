import { CryptoError, type BlockCipher, type Bytes, type BytesLike } from '@x/types';
import { allocate, checkBoolean, checkInteger, readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { chainOf } from './core/chain.js';
import { asBlocks, coreOf } from './core/cipher.js';
import { counterLimitError, writeCounters } from './core/counter.js';
import { UNAUTHENTICATED } from './core/foreign-names.js';
import type { Core, Direction } from './core/kernel.js';
import { inSlices, openBlockwise } from './core/stream.js';
import { xorInto } from './core/words.js';

/** Options of `encryptBlocks` and `decryptBlocks`. Each step takes one block of `xorInput` and of `xorOutput`. */
export interface BlocksOptions {
  /** XORed with the blocks before the cipher. */
  xorInput?: BytesLike;
  /** XORed with the blocks after the cipher. */
  xorOutput?: BytesLike;
  /** Makes the input one block, whose last `counterSize` bytes go up by one with each step, big-endian. */
  counterSize?: number;
  /** Makes the input one block, and each step's result the next step's input. Only the last result is returned. */
  chain?: boolean;
  /** The number of steps, for a counter or a chain. By default, as many as the XOR data has blocks, or one. */
  count?: number;
}

const RULES: OptionRules = {
  takes: { xorInput: '', xorOutput: 'xorBlock xorBlocks', counterSize: '', chain: '', count: '' },
  lacks: { 'iv nonce': 'the bare cipher takes no IV: use a mode, such as gcm or cbc' },
  also: [UNAUTHENTICATED],
};

const SURPLUS_ADVICE = 'the result is fresh bytes, and XOR data goes in the options';

function invalid(message: string): CryptoError {
  return new CryptoError('INVALID_ARGUMENT', message);
}

function counterBlocks(first: Uint8Array, counterSize: number, count: number): Bytes {
  if (count > 256 ** checkInteger(counterSize, 'counterSize', 1, first.length)) throw counterLimitError(counterSize);
  const blocks = allocate(count * first.length);
  writeCounters(blocks, new Uint8Array(first), counterSize);
  return blocks;
}

interface Steps {
  direction: Direction;
  count: number;
  before?: Uint8Array;
  after?: Uint8Array;
}

function runChain(core: Core, first: Uint8Array, { direction, count, before, after }: Steps): Bytes {
  const kernel = core.kernel();
  const register = new Uint8Array(first);
  if (direction === 'encrypt' && before && !after) {
    const chain = chainOf(kernel);
    inSlices(first.length, before, before, (slice) => chain(register, slice, new Uint8Array(slice.length)));
    return register;
  }
  for (let offset = 0; offset < count * first.length; offset += first.length) {
    if (before) xorInto(register, register, before.subarray(offset));
    kernel[direction](register, register);
    if (after) xorInto(register, register, after.subarray(offset));
  }
  return register;
}

function runParallel(core: Core, blocks: Bytes, { direction, before, after }: Steps): Bytes {
  if (before) xorInto(blocks, blocks, before);
  openBlockwise(core, direction, blocks.length)(blocks, blocks);
  if (after) xorInto(blocks, blocks, after);
  return blocks;
}

function processBlocks(direction: Direction, cipher: BlockCipher, input: BytesLike, options?: BlocksOptions): Bytes {
  const core = coreOf(cipher);
  const { blockSize } = core;
  const { xorInput, xorOutput, counterSize, chain = false, count } = readOptions(options, RULES);
  const blocks = asBlocks(input, 'input', blockSize);
  const before = xorInput === undefined ? undefined : asBlocks(xorInput, 'xorInput', blockSize);
  const after = xorOutput === undefined ? undefined : asBlocks(xorOutput, 'xorOutput', blockSize);
  const repeats = checkBoolean(chain, 'chain') || counterSize !== undefined;
  if (chain && counterSize !== undefined) throw invalid('options must have chain or counterSize, not both');
  if (repeats && blocks.length !== blockSize) {
    throw invalid(`input must be one block of ${blockSize} bytes for a counter or a chain; received ${blocks.length}`);
  }
  if (!repeats && count !== undefined) throw invalid('count needs counterSize or chain; otherwise the input decides');
  const length =
    count === undefined
      ? ((repeats ? (before ?? after) : blocks) ?? blocks).length
      : checkInteger(count, 'count') * blockSize;
  for (const [name, mask] of [
    ['xorInput', before],
    ['xorOutput', after],
  ] as const) {
    if (mask && mask.length !== length)
      throw invalid(`${name} must be ${length} bytes, a block per step; received ${mask.length}`);
  }
  const steps = { direction, count: length / blockSize, before, after };
  if (chain) return runChain(core, blocks, steps);
  const start = counterSize === undefined ? new Uint8Array(blocks) : counterBlocks(blocks, counterSize, steps.count);
  return runParallel(core, start, steps);
}

/**
 * Encrypts whole blocks with the bare cipher, for building a mode or a MAC that this package lacks.
 * On its own it is ECB, which is no way to encrypt a message.
 *
 * @example
 * const cbcMac = encryptBlocks(cipher, new Uint8Array(16), { chain: true, xorInput: message });
 */
export function encryptBlocks(cipher: BlockCipher, input: BytesLike, options?: BlocksOptions): Bytes {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return processBlocks('encrypt', cipher, input, options);
}

/** As `encryptBlocks`, with the inverse cipher. */
export function decryptBlocks(cipher: BlockCipher, input: BytesLike, options?: BlocksOptions): Bytes {
  refuseSurplus(arguments, 3, SURPLUS_ADVICE);
  return processBlocks('decrypt', cipher, input, options);
}
