import type { BytesLike, ByteTransform } from '@x/types';
import { ChunkEncryptor, MessageDecryptor } from '@x/types/engine';
import { checkSecret, refuseAfterOptions, type ContextOptions } from './key.js';
import { createMessage, keyedHeaderReader } from './message.js';

/** Encrypts a stream in constant memory. Joined, its outputs are a message as `encrypt` writes it. */
export function encryptor(key: BytesLike, options?: ContextOptions): ByteTransform {
  refuseAfterOptions(arguments, 2);
  return new ChunkEncryptor(createMessage(checkSecret(key, options)));
}

/**
 * Decrypts a stream in constant memory. Every byte that it returns is authentic, but the plaintext is known to be
 * complete only once `final()` has returned.
 */
export function decryptor(key: BytesLike, options?: ContextOptions): ByteTransform {
  refuseAfterOptions(arguments, 2);
  return new MessageDecryptor(keyedHeaderReader(checkSecret(key, options)));
}
