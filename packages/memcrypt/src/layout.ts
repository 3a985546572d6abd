// The sizes of a Cobblestone message (https://c2sp.org/chunked-encryption): a header, full chunks, a closing chunk.
import { CryptoError } from '@x/types';
import { authenticationFailed, checkInteger } from '@x/types/engine';

export const SALT_SIZE = 24;
/** The salt, then the key commitment. */
export const HEADER_SIZE = 56;
export const CHUNK_SIZE = 16_384;
const TAG_SIZE = 16;
export const SEALED_CHUNK_SIZE = 16_400;
const MAX_CHUNKS = 0x40_0000_0000;

/** Returns how many bytes `encrypt` makes of `plaintextLength` bytes. Password mode adds `PASSWORD_HEADER_SIZE`. */
export function encryptedSize(plaintextLength: number): number {
  const chunks = chunkCount(checkInteger(plaintextLength, 'plaintextLength'));
  if (chunks > MAX_CHUNKS)
    throw new CryptoError('LIMIT_EXCEEDED', 'a message holds at most 2^52 - 1 bytes of plaintext');
  return HEADER_SIZE + plaintextLength + TAG_SIZE * chunks;
}

/** The inverse of `encryptedSize`. A length that it never returns belongs to a message that was cut or extended. */
export function plaintextSize(ciphertextLength: number): number {
  const body = ciphertextLength - HEADER_SIZE;
  if (body % SEALED_CHUNK_SIZE < TAG_SIZE) throw authenticationFailed();
  return body - TAG_SIZE * Math.ceil(body / SEALED_CHUNK_SIZE);
}

/** Counts the chunks that hold `plaintextLength` bytes, the closing one included. */
export function chunkCount(plaintextLength: number): number {
  return Math.floor(plaintextLength / CHUNK_SIZE) + 1;
}
