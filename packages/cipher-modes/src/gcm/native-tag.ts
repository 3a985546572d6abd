import type { NativeCipher } from '../core/kernel.js';
import { part } from '../core/stream.js';

/** Ends an encryption in GCM. Some runtimes give the whole tag, whatever length was asked for. */
export function nativeTag(encryptor: NativeCipher, tagLength: number): Uint8Array {
  encryptor.final();
  return part(encryptor.getAuthTag(), 0, tagLength);
}

/** Ends a decryption in GCM. */
export function verifyNativeTag(decryptor: NativeCipher, tag: Uint8Array): boolean {
  try {
    decryptor.setAuthTag(tag);
    decryptor.final();
    return true;
  } catch {
    return false;
  }
}
