// The header of a Cobblestone message, and the keys that come with it.
import { aes, gcmAead } from '@x/cipher-modes';
import { hkdfExpand } from '@x/shalg-hash';
import { sha512 } from '@x/sph-sha2';
import { CryptoError, equal, randomBytes, wipe } from '@x/types';
import {
  authenticationFailed,
  BlockBuffer,
  ChunkCipher,
  concatAll,
  utf8,
  type HeaderReader,
  type NewMessage,
} from '@x/types/engine';
import { copySecret, refuseSecondUse, type Secret } from './key.js';
import { CHUNK_SIZE, HEADER_SIZE, SALT_SIZE } from './layout.js';

const NONCE_SIZE = 12;
const COMMITMENT_SIZE = 32;

function derive(secret: Secret, salt: Uint8Array): NewMessage {
  const keySize = secret.key.length;
  const label = utf8(`c2sp.org/chunked-encryption@v1+AEAD_AES_${8 * keySize}_GCM\0`);
  const nonceEnd = keySize + NONCE_SIZE;
  const info = concatAll([label, salt, secret.context]);
  const derived = hkdfExpand(sha512, secret.key, { info, length: nonceEnd + COMMITMENT_SIZE });
  const key = derived.slice(0, keySize);
  const baseNonce = derived.slice(keySize, nonceEnd);
  const header = concatAll([salt, derived.subarray(nonceEnd)]);
  wipe(derived);
  const algorithm = keySize === 16 ? 'aes-128-gcm' : 'aes-256-gcm';
  const keys = { algorithm, key, baseNonce, chunkSize: CHUNK_SIZE, flagsLast: false } as const;
  return { header, cipher: new ChunkCipher(keys, gcmAead(aes(key))) };
}

/** Starts a message under a fresh salt. */
export function createMessage(secret: Secret): NewMessage {
  return derive(secret, randomBytes(SALT_SIZE));
}

/** Takes up the message that begins with `ciphertext`, if its commitment agrees with `secret`. */
export function resumeMessage(secret: Secret, ciphertext: Uint8Array): ChunkCipher {
  if (ciphertext.length < HEADER_SIZE) throw authenticationFailed();
  const { header, cipher } = derive(secret, ciphertext.subarray(0, SALT_SIZE));
  if (equal(header, ciphertext.subarray(0, HEADER_SIZE))) return cipher;
  throw new CryptoError('WRONG_KEY', 'the key, password or context is wrong, or the header has been altered');
}

/** The first bytes of a stream. */
export class FixedHeader extends BlockBuffer {
  readonly #size: number;

  constructor(size: number) {
    super(1, size);
    this.#size = size;
  }

  /** Once there are enough, returns the rest of `input`. */
  take(input: Uint8Array): Uint8Array | undefined {
    const missing = this.#size - this.length;
    this.feed(input.subarray(0, missing), () => {});
    return input.length < missing ? undefined : input.subarray(missing);
  }
}

/** Reads the header of a message under a key, which is copied. */
export function keyedHeaderReader(secret: Secret): HeaderReader<ChunkCipher> {
  const copy = copySecret(secret);
  const header = new FixedHeader(HEADER_SIZE);
  let isWiped = false;
  const release = (): void => {
    isWiped = true;
    wipe(copy.key);
  };
  return {
    take: (input) => header.take(input),
    cutShort: authenticationFailed,
    open() {
      if (isWiped) refuseSecondUse();
      try {
        return resumeMessage(copy, header.held);
      } finally {
        release();
      }
    },
    release,
  };
}
