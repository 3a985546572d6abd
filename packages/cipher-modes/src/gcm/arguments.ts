import { CryptoError, type BytesLike, type Message } from '@x/types';
import { asBytes, asMessage, checkChoice } from '@x/types/engine';
import type { Core } from '../core/kernel.js';

export function checkGcmCore(core: Core): Core {
  if (core.blockSize === 16) return core;
  throw new CryptoError(
    'INVALID_ARGUMENT',
    `cipher must have 16-byte blocks for GCM; those of ${core.algorithm} have ${core.blockSize}`,
  );
}

/** SP 800-38D section 5.2.1.2. */
export function checkTagLength(tagLength = 16): number {
  return checkChoice(tagLength, 'tagLength', [4, 8, 12, 13, 14, 15, 16]);
}

export function asNonce(nonce: BytesLike): Uint8Array {
  const bytes = asBytes(nonce, 'nonce', 'INVALID_IV');
  if (bytes.length > 0) return bytes;
  throw new CryptoError('INVALID_IV', 'nonce must have at least 1 byte for GCM, and 12 is best; received 0');
}

export function asAad(aad: Message | undefined): Uint8Array | undefined {
  return aad === undefined ? undefined : asMessage(aad, 'aad');
}
