import type { BytesLike } from '@x/types';
import { concatAll } from '@x/types/engine';
import { chainOf } from '../core/chain.js';
import { providerOf, type Core, type Direction, type Stream } from '../core/kernel.js';
import { inSlices, openNativeStream, streamOf } from '../core/stream.js';
import { xorInto } from '../core/words.js';
import { BlockMode } from './block-mode.js';
import { copyIv, defineMode, modeInfo, type InPlaceMode, type ModeFactory, type ModeInfo } from './mode.js';
import { paddingScheme, type PaddingOptions } from './padding.js';

/** Starts CBC over whole blocks. */
export function openCbc(core: Core, iv: Uint8Array, direction: Direction, length: number): Stream {
  const native = openNativeStream(core, 'cbc', direction, length, iv);
  if (native) return native;
  const kernel = core.kernel();
  const register = new Uint8Array(iv);
  if (direction === 'encrypt') {
    const chain = chainOf(kernel);
    return streamOf((input, output) => chain(register, input, output));
  }
  return streamOf((input, output) =>
    inSlices(iv.length, input, output, (slice, target) => {
      const previous = concatAll([register, slice]);
      kernel.decrypt(slice, target);
      xorInto(target, target, previous);
      for (let i = 0; i < register.length; i++) register[i] = previous[slice.length + i];
    }),
  );
}

function createCbc(core: Core, info: ModeInfo, iv: BytesLike, options?: PaddingOptions): InPlaceMode {
  const first = copyIv(iv, info);
  const { ending, pads } = paddingScheme(core.blockSize, options);
  return new BlockMode(info, {
    provider: () => providerOf(core, 'cbc'),
    open: (direction, length) => openCbc(core, first, direction, length),
    ending,
    pads,
  });
}

/**
 * Cipher block chaining (SP 800-38A section 6.2). `iv` is one unpredictable block. It does not detect changes, and
 * whoever learns which ciphertexts have good padding can decrypt: prefer `gcm`, or check a MAC first.
 *
 * @example
 * const plaintext = cbc(aes(key), iv).decrypt(ciphertext);
 */
export const cbc: ModeFactory<InPlaceMode, PaddingOptions> = /* @__PURE__ */ defineMode(
  (core) => modeInfo(core, 'CBC', 'unpredictable', { blockSize: core.blockSize }),
  createCbc,
);
