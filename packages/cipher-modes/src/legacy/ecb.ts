import type { BlockCipher } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import { coreOf } from '../core/cipher.js';
import { MODE_ADVICE } from '../core/foreign-names.js';
import { providerOf } from '../core/kernel.js';
import { openBlockwise } from '../core/stream.js';
import { BlockMode } from '../modes/block-mode.js';
import { modeInfo, type InPlaceMode } from '../modes/mode.js';
import { paddingScheme, type PaddingOptions } from '../modes/padding.js';

/**
 * Electronic codebook (SP 800-38A section 6.1): each block on its own, with no IV.
 * Weak: equal blocks give equal ciphertext, so the message's patterns show, and changes go unnoticed. Use `gcm`.
 */
export function ecb(cipher: BlockCipher, options?: PaddingOptions): InPlaceMode {
  refuseSurplus(arguments, 2, MODE_ADVICE);
  const core = coreOf(cipher);
  const { ending, pads } = paddingScheme(core.blockSize, options);
  return new BlockMode(modeInfo(core, 'ECB', 'none', { ivSize: 0, blockSize: core.blockSize }), {
    provider: () => providerOf(core, 'ecb'),
    open: (direction, length) => openBlockwise(core, direction, length),
    ending,
    pads,
  });
}
