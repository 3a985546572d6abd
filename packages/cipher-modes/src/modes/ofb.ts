import type { BytesLike } from '@x/types';
import { chainOf } from '../core/chain.js';
import { UNAUTHENTICATED } from '../core/foreign-names.js';
import { providerOf, type Core, type Kernel, type Stream } from '../core/kernel.js';
import { keystream } from '../core/keystream.js';
import { inSlices, openNativeStream } from '../core/stream.js';
import { xorInto } from '../core/words.js';
import { copyIv, defineMode, modeInfo, type InPlaceMode, type ModeFactory, type ModeInfo } from './mode.js';
import {
  AdditiveTransform,
  readStreamOptions,
  StreamMode,
  symmetricScheme,
  type KeystreamTransform,
} from './stream-mode.js';

/** What `ofb` returns. */
export type OfbMode = InPlaceMode<KeystreamTransform>;

/** The keystream is the CBC encryption of zeros. */
function openOfb(kernel: Kernel, iv: Uint8Array): Stream {
  const register = new Uint8Array(iv);
  const chain = chainOf(kernel);
  return keystream(iv.length, (input, output) =>
    inSlices(iv.length, input, output, (slice, target) => {
      const masks = new Uint8Array(slice.length);
      chain(register, masks, masks);
      xorInto(target, slice, masks);
    }),
  );
}

function createOfb(core: Core, info: ModeInfo, iv: BytesLike, options?: undefined): OfbMode {
  const first = copyIv(iv, info);
  readStreamOptions(options, UNAUTHENTICATED);
  const scheme = symmetricScheme(
    AdditiveTransform,
    () => providerOf(core, 'ofb'),
    (_, length) => openNativeStream(core, 'ofb', 'encrypt', length, first) ?? openOfb(core.kernel(), first),
  );
  return new StreamMode(info, scheme);
}

/**
 * Output feedback (SP 800-38A section 6.4). `iv` is one block, unique under the key.
 * It hides the message but does not detect changes: prefer `gcm`.
 */
export const ofb: ModeFactory<OfbMode> = /* @__PURE__ */ defineMode(
  (core) => modeInfo(core, 'OFB', 'unique', { selfInverting: true }),
  createOfb,
);
