import type { Aead, BlockCipher } from '@x/types';
import { readOptions, refuseSurplus, type OptionRules } from '@x/types/engine';
import { KeyedAead, KEYED_RULES } from '../aead/keyed.js';
import {
  AEAD_RULES,
  AuthenticatedMode,
  type AeadDecryptorOptions,
  type AeadMode,
  type AeadOptions,
} from '../aead/mode.js';
import type { AeadTransform } from '../aead/transforms.js';
import { coreOf } from '../core/cipher.js';
import { OPENS_BY_DEFAULT, TAG_LENGTH_NAMES } from '../core/foreign-names.js';
import { defineMode, modeInfo, type ModeFactory } from '../modes/mode.js';
import { checkGcmCore, GcmScheme } from './scheme.js';

/** Options of `gcmAead`. */
export interface GcmAeadOptions {
  /** In bytes: 16 by default, or 4, 8 or 12 to 15. */
  tagLength?: number;
}

/** Options of `gcm`. */
export interface GcmOptions extends GcmAeadOptions, AeadOptions {}

/** What `gcm` returns. */
export type GcmMode = AeadMode;
/** One direction of GCM. */
export type GcmTransform = AeadTransform;
/** Options of a GCM decryptor. */
export type GcmDecryptorOptions = AeadDecryptorOptions;
/** What `gcmAead` returns. */
export type GcmAead = Aead;

const TAG_RULES: OptionRules = { takes: { tagLength: TAG_LENGTH_NAMES }, recovery: { tagLength: OPENS_BY_DEFAULT } };
const MODE_RULES: OptionRules = { also: [TAG_RULES, AEAD_RULES] };
const AEAD_CALL_RULES: OptionRules = { also: [TAG_RULES, KEYED_RULES] };
const DEFAULTS = { tagLength: 16 };

/**
 * Galois/Counter Mode (SP 800-38D), which hides a message and detects any change to it. The nonce is best 12 bytes,
 * and must never repeat under one key: that gives away plaintext and lets anyone forge tags.
 *
 * @example
 * const cipher = aes(key);
 * const nonce = gcm.randomIv(cipher);
 * const sealed = gcm(cipher, nonce, { aad: 'header' }).encrypt('attack at dawn');
 */
export const gcm: ModeFactory<GcmMode, GcmOptions> = /* @__PURE__ */ defineMode(
  (core) => modeInfo(checkGcmCore(core), 'GCM', 'unique', { ivSize: 12, selfInverting: true }),
  (core, info, nonce, options?: GcmOptions) => {
    const { aad, tagLength } = readOptions(options, MODE_RULES, DEFAULTS);
    return new AuthenticatedMode(info, new GcmScheme(core, tagLength), nonce, aad);
  },
);

/**
 * GCM with the nonce as an argument of each call, for protocols that seal many records under one key and derive each
 * nonce themselves. One repeated nonce gives away plaintext and lets anyone forge tags.
 *
 * @example
 * const aead = gcmAead(aes(key));
 * const length = aead.encryptInto(packet.subarray(4), nonce, record);
 */
export function gcmAead(cipher: BlockCipher, options?: GcmAeadOptions): GcmAead {
  refuseSurplus(arguments, 2, 'the nonce and the associated data are arguments of each call');
  const { tagLength } = readOptions(options, AEAD_CALL_RULES, DEFAULTS);
  return new KeyedAead(new GcmScheme(checkGcmCore(coreOf(cipher)), tagLength));
}
