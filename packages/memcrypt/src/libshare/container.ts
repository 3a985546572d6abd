import type { KeyedCipher } from '@x/cipher-modes';
import { tea } from '@x/cipher-modes/legacy';
import { CryptoError, readUint32LE, writeUint32LE, type Bytes } from '@x/types';
import { allocate } from '@x/types/engine';
import { checkForm, MAGIC, PREFIX_SIZE } from './form.js';

// The short form: magic, length, each whole block under TEA, then the last 0 to 7 bytes in clear.

export const BLOCK_SIZE = 8;
export const TEA_KEY_SIZE = 16;
const KEY_OFFSET = 4;
const MAX_LENGTH = 0xffffffff;

/** The key is what, in a `shkey_t`, are the first four words of the body. */
export function containerCipher(secret: Uint8Array): KeyedCipher {
  const end = KEY_OFFSET + TEA_KEY_SIZE;
  if (secret.length >= end) return tea(secret.subarray(KEY_OFFSET, end), { littleEndian: true });
  throw new CryptoError(
    'INVALID_KEY',
    `secret must be an ShKey or at least ${end} bytes for the short form; received ${secret.length}`,
  );
}

export function containerSize(plaintextLength: number): number {
  if (plaintextLength <= MAX_LENGTH) return PREFIX_SIZE + plaintextLength;
  throw new CryptoError('LIMIT_EXCEEDED', `data must be at most ${MAX_LENGTH} bytes; received ${plaintextLength}`);
}

function wholeBlocks(body: Uint8Array): Uint8Array {
  return body.subarray(0, body.length - (body.length % BLOCK_SIZE));
}

/** Writes the header of `container`, and encrypts the plaintext that already follows it. */
export function sealInPlace(cipher: KeyedCipher, container: Uint8Array): void {
  const body = container.subarray(PREFIX_SIZE);
  writeUint32LE(container, 0, MAGIC);
  writeUint32LE(container, 4, body.length);
  cipher.encryptInPlace(wholeBlocks(body));
}

export function sealContainer(cipher: KeyedCipher, plaintext: Uint8Array): Bytes {
  const container = allocate(containerSize(plaintext.length));
  container.set(plaintext, PREFIX_SIZE);
  sealInPlace(cipher, container);
  return container;
}

/** Checks the header, and returns a view of what follows it. */
export function containerBody(container: Uint8Array, name: string): Uint8Array {
  if (checkForm(container, name) === 'signed') {
    throw new CryptoError('INVALID_FORMAT', `${name} is a signed envelope; open it with shdecrypt`);
  }
  const body = container.subarray(PREFIX_SIZE);
  const length = readUint32LE(container, 4);
  if (length === body.length) return body;
  throw new CryptoError(
    'INVALID_FORMAT',
    `${name} must have the ${length} bytes that its header gives; it has ${body.length}`,
  );
}

export function openBodyInPlace(cipher: KeyedCipher, body: Uint8Array): void {
  cipher.decryptInPlace(wholeBlocks(body));
}

export function openContainer(cipher: KeyedCipher, container: Uint8Array, name: string): Bytes {
  const plaintext = new Uint8Array(containerBody(container, name));
  openBodyInPlace(cipher, plaintext);
  return plaintext;
}
