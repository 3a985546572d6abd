import assert from 'node:assert/strict';
import { createCipheriv, createDecipheriv } from 'node:crypto';
import { decrypt, encrypt, generateKey } from '@x/memcrypt';
import { randomBytes } from '@x/types';
import { KiB, MiB, type Comparison } from '../comparison.js';

const CHUNK_SIZE = 16 * KiB;
const TAG_SIZE = 16;
const PEER = 'a node:crypto GCM loop';

function nonceOf(index: number): Buffer {
  const nonce = Buffer.alloc(12);
  nonce.writeUInt32BE(index, 8);
  return nonce;
}

/** The least that chunked GCM takes on `node:crypto`: no key derivation, no header, no closing chunk. */
function sealBare(key: Uint8Array, plaintext: Uint8Array): Buffer {
  const parts = [];
  for (let offset = 0; offset < plaintext.length; offset += CHUNK_SIZE) {
    const cipher = createCipheriv('aes-256-gcm', key, nonceOf(offset / CHUNK_SIZE));
    parts.push(cipher.update(plaintext.subarray(offset, offset + CHUNK_SIZE)), cipher.final(), cipher.getAuthTag());
  }
  return Buffer.concat(parts);
}

function openBare(key: Uint8Array, ciphertext: Uint8Array): Buffer {
  const parts = [];
  for (let offset = 0, index = 0; offset < ciphertext.length; offset += CHUNK_SIZE + TAG_SIZE) {
    const sealed = ciphertext.subarray(offset, offset + CHUNK_SIZE + TAG_SIZE);
    const decipher = createDecipheriv('aes-256-gcm', key, nonceOf(index++)).setAuthTag(sealed.subarray(-TAG_SIZE));
    parts.push(decipher.update(sealed.subarray(0, -TAG_SIZE)), decipher.final());
  }
  return Buffer.concat(parts);
}

function prepareMessages(): Record<'key' | 'plaintext' | 'ours' | 'theirs', Uint8Array> {
  const [key, plaintext] = [generateKey(), randomBytes(MiB)];
  const [ours, theirs] = [encrypt(key, plaintext), sealBare(key, plaintext)];
  assert(openBare(key, theirs).equals(plaintext) && Buffer.from(decrypt(key, ours)).equals(plaintext));
  return { key, plaintext, ours, theirs };
}

export const comparisons: Comparison[] = [
  {
    work: 'memcrypt encrypt, 1 MiB',
    target: 0.9,
    bytes: MiB,
    prepare() {
      const { key, plaintext } = prepareMessages();
      return { ours: () => encrypt(key, plaintext), peers: { [PEER]: () => sealBare(key, plaintext) } };
    },
  },
  {
    work: 'memcrypt decrypt, 1 MiB',
    bytes: MiB,
    prepare() {
      const { key, ours, theirs } = prepareMessages();
      return { ours: () => decrypt(key, ours), peers: { [PEER]: () => openBare(key, theirs) } };
    },
  },
];
