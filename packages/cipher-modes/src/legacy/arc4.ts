import type { BytesLike } from '@x/types';
import { refuseSurplus } from '@x/types/engine';
import { MODE_ADVICE } from '../core/foreign-names.js';
import { copyKey, keySizes, type KeySizes } from '../core/key-sizes.js';
import { streamCipherInfo, type InPlaceMode } from '../modes/mode.js';
import { AdditiveTransform, StreamMode, symmetricScheme, type KeystreamTransform } from '../modes/stream-mode.js';
import { arc4Provider, checkDiscard, openArc4, type Arc4Options } from './arc4-stream.js';

/** The type of `arc4` and `marc4`. */
export interface Arc4Cipher extends KeySizes {
  /** `key` has 1 to 256 bytes, and is copied. There is no IV, so a key may encrypt only one message. */
  (key: BytesLike, options?: Arc4Options): InPlaceMode<KeystreamTransform>;
}

function defineArc4(algorithm: string, defaultDiscard: number): Arc4Cipher {
  const sizes = keySizes(algorithm, 1, 256, 1);
  const info = streamCipherInfo(algorithm, 0);
  function create(key: BytesLike, options?: Arc4Options): InPlaceMode<KeystreamTransform> {
    refuseSurplus(arguments, 2, MODE_ADVICE);
    const copy = copyKey(key, sizes);
    const discard = checkDiscard(options, defaultDiscard);
    return new StreamMode(
      info,
      symmetricScheme(AdditiveTransform, arc4Provider, () => openArc4(copy, discard)),
    );
  }
  return Object.assign(create, sizes);
}

/**
 * The stream cipher RC4, as a mode object.
 * Weak: its keystream is biased enough to give away plaintext, and related keys give away the key. Use `gcm`.
 */
export const arc4: Arc4Cipher = /* @__PURE__ */ defineArc4('ARC4', 0);

/**
 * ARC4 less its first 256 bytes of keystream, as in Crypto++.
 * Weak: that hides only the worst of the biases. Use `gcm`.
 */
export const marc4: Arc4Cipher = /* @__PURE__ */ defineArc4('MARC4', 256);
