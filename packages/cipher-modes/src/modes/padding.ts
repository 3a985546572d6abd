import { CryptoError, type Bytes } from '@x/types';
import { checkChoice, readOptions, type OptionRules } from '@x/types/engine';
import { OPENS_BY_DEFAULT, UNAUTHENTICATED } from '../core/foreign-names.js';
import type { Direction } from '../core/kernel.js';
import type { BlockScheme, Ending } from './block-mode.js';

/**
 * How the n bytes that a message lacks to the end of its last block are filled.
 * - `pkcs7`: n bytes of value n.
 * - `iso7816`: 0x80, then zeros.
 * - `w3c`: zeros, then n. Decryption reads only the last byte.
 * - `zeros`: zeros, which decryption leaves in place.
 * - `none`: the message must be whole blocks.
 *
 * The first three add a whole block to a message that lacks nothing.
 */
export type Padding = 'pkcs7' | 'none' | 'zeros' | 'iso7816' | 'w3c';

/** Options of `cbc` and `ecb`. */
export interface PaddingOptions {
  /** `pkcs7` by default. */
  padding?: Padding;
}

const SWITCH_ADVICE =
  "write padding: 'none' or 'pkcs7' instead. What was encrypted while it was ignored opens without either";

const RULES: OptionRules = {
  takes: { padding: 'pad paddingMode paddingScheme' },
  lacks: { 'disablePadding noPadding autoPadding': SWITCH_ADVICE },
  recovery: { padding: OPENS_BY_DEFAULT },
  also: [UNAUTHENTICATED],
};

/** All ones if `left` < `right`, else zero, without a branch. */
function maskBelow(left: number, right: number): number {
  return (left - right) >> 31;
}

/** Gives the size of the padding in the last block, or 0 if it is malformed. No branch or address depends on a byte. */
function measurePadding(padding: Padding, block: Uint8Array): number {
  const { length } = block;
  if (padding === 'iso7816') {
    let size = 0;
    for (let i = 0; i < length; i++) {
      const isMarker = maskBelow(block[i] ^ 0x80, 1);
      size = (size & maskBelow(block[i], 1)) | ((length - i) & isMarker);
    }
    return size;
  }
  const size = block[length - 1];
  let faults = 0;
  if (padding === 'pkcs7')
    for (let i = 0; i < length; i++) faults |= (block[length - 1 - i] ^ size) & maskBelow(i, size);
  return size & maskBelow(size, length + 1) & maskBelow(faults, 1);
}

function pad(padding: Padding, rest: Uint8Array, blockSize: number): Bytes {
  if (padding === 'none' && rest.length > 0) {
    throw new CryptoError(
      'INVALID_ARGUMENT',
      `plaintext must be a multiple of ${blockSize} bytes when padding is 'none'; ${rest.length} are left over`,
    );
  }
  const block = new Uint8Array(isRemovable(padding) || rest.length > 0 ? blockSize : 0);
  const size = blockSize - rest.length;
  block.set(rest);
  if (padding === 'pkcs7') block.fill(size, rest.length);
  else if (padding === 'iso7816') block[rest.length] = 0x80;
  else if (padding === 'w3c') block[blockSize - 1] = size;
  return block;
}

function unpad(padding: Padding, block: Bytes): Bytes {
  const size = measurePadding(padding, block);
  if (size > 0) return block.slice(0, block.length - size);
  throw new CryptoError(
    'INVALID_FORMAT',
    `ciphertext must end in ${padding} padding once decrypted; the key, the IV, the padding or the data is wrong`,
  );
}

function isRemovable(padding: Padding): boolean {
  return padding !== 'none' && padding !== 'zeros';
}

function paddedEnding(padding: Padding, blockSize: number, direction: Direction): Ending {
  if (direction === 'encrypt') return { reserve: 0, finish: (held, stream) => stream(pad(padding, held, blockSize)) };
  const removable = isRemovable(padding);
  return {
    reserve: removable ? 1 : 0,
    finish(held, stream) {
      if (held.length === (removable ? blockSize : 0))
        return removable ? unpad(padding, stream(held)) : new Uint8Array(0);
      const fault = held.length === 0 ? 'it is empty' : `${held.length} are left over`;
      throw new CryptoError('INVALID_FORMAT', `ciphertext must be whole blocks of ${blockSize} bytes; ${fault}`);
    },
  };
}

/** Reads the option `padding` of a block mode, unchecked. */
export function readPadding(options: PaddingOptions | undefined, byDefault: Padding): Padding {
  const asksForNone = (value: unknown, written: string): boolean => (/^auto/i.test(written) ? !value : Boolean(value));
  const { padding = byDefault } = readOptions(options, RULES, {
    padding: byDefault,
    disablePadding: (value: unknown, written: string) =>
      options?.padding !== undefined || asksForNone(value, written) === (byDefault === 'none'),
  });
  // `readOptions` takes `false` to ask for nothing.
  if (
    (options as { autoPadding?: unknown } | undefined)?.autoPadding === false &&
    options?.padding === undefined &&
    padding !== 'none'
  ) {
    throw new CryptoError('INVALID_ARGUMENT', `autoPadding is not an option of this call; ${SWITCH_ADVICE}`);
  }
  return padding;
}

/** The part of a scheme that `options` decide. */
export function paddingScheme(blockSize: number, options?: PaddingOptions): Pick<BlockScheme, 'ending' | 'pads'> {
  const padding = readPadding(options, 'pkcs7');
  checkChoice(padding, 'padding', ['pkcs7', 'none', 'zeros', 'iso7816', 'w3c']);
  return { pads: padding !== 'none', ending: (direction) => paddedEnding(padding, blockSize, direction) };
}
