import type { BytesLike, ByteTransform } from '@x/types';
import { ChunkEncryptor, MessageDecryptor, refuseSurplus } from '@x/types/engine';
import { checkSecret, SURPLUS_ADVICE, type ContextOptions } from './key.js';
import { createMessage, keyedHeaderReader } from './message.js';

/** Encrypts a stream in constant memory. Joined, its outputs are a message as `encrypt` writes it. */
export function encryptor(key: BytesLike, options?: ContextOptions): ByteTransform {
  refuseSurplus(arguments, 2, SURPLUS_ADVICE);
  return new ChunkEncryptor(createMessage(checkSecret(key, options)));
}

/**
 * Decrypts a stream in constant memory. Every byte that it returns is authentic, but the plaintext is known to be
 * complete only once `final()` has returned.
 */
export function decryptor(key: BytesLike, options?: ContextOptions): ByteTransform {
  refuseSurplus(arguments, 2, SURPLUS_ADVICE);
  return new MessageDecryptor(keyedHeaderReader(checkSecret(key, options)));
}
