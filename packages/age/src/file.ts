// From the recipients or identities of a file to the keys of its chunks (c2sp.org/age, "File key" and "Payload").
import { chacha20Poly1305Aead } from '@x/cipher-modes';
import { hkdf } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { CryptoError, randomBytes, wipe, type Bytes } from '@x/types';
import { ChunkCipher, runTask, runTaskAsync, type NewMessage, type Task } from '@x/types/engine';
import { checkMac, formatHeader, NONCE_SIZE, type Header, type Stanza } from './header.js';
import type { Decryption, Encryption } from './options.js';
import { checkCost, findPassphraseStanza, unwrapWithPassphrase, wrapWithPassphrase } from './recipients/passphrase.js';
import { FILE_KEY_SIZE, type Identity, type Recipient } from './recipients/stanza.js';

const CHUNK_SIZE = 65_536;

function payloadCipher(fileKey: Uint8Array, nonce: Uint8Array): ChunkCipher {
  const key = hkdf(sha256, fileKey, { salt: nonce, info: 'payload', length: 32 });
  return new ChunkCipher(
    { algorithm: 'chacha20-poly1305', key, baseNonce: new Uint8Array(12), chunkSize: CHUNK_SIZE, flagsLast: true },
    chacha20Poly1305Aead(key),
  );
}

function assemble(stanzas: Stanza[], fileKey: Uint8Array): NewMessage {
  const nonce = randomBytes(NONCE_SIZE);
  return { header: formatHeader(stanzas, fileKey, nonce), cipher: payloadCipher(fileKey, nonce) };
}

function* wrapForAll(recipients: readonly Recipient[]): Task<NewMessage, void> {
  const fileKey = randomBytes(FILE_KEY_SIZE);
  try {
    const stanzas = [];
    for (const recipient of recipients) {
      stanzas.push(recipient.wrap(fileKey));
      yield;
    }
    return assemble(stanzas, fileKey);
  } finally {
    wipe(fileKey);
  }
}

export function createFileSync({ recipients }: Encryption): NewMessage {
  return runTask(wrapForAll(recipients));
}

/** Starts a file. It wipes the passphrase, so it serves one. */
export async function createFile({ recipients, passphrase, logN, task }: Encryption): Promise<NewMessage> {
  if (!passphrase) return runTaskAsync(wrapForAll(recipients), { signal: task.signal });
  const fileKey = randomBytes(FILE_KEY_SIZE);
  try {
    return assemble([await wrapWithPassphrase(passphrase, logN, fileKey, task)], fileKey);
  } finally {
    wipe(fileKey, passphrase);
  }
}

function wrongKey(message: string): CryptoError {
  return new CryptoError('WRONG_KEY', message);
}

function openWithFileKey(header: Header, fileKey: Bytes): ChunkCipher {
  try {
    checkMac(header, fileKey);
    return payloadCipher(fileKey, header.nonce);
  } finally {
    wipe(fileKey);
  }
}

function* tryIdentities(header: Header, identities: readonly Identity[]): Task<ChunkCipher, void> {
  if (findPassphraseStanza(header.stanzas))
    throw wrongKey('this file is encrypted with a passphrase, and none was given');
  if (identities.length === 0)
    throw wrongKey('this file is encrypted to recipients, so it takes an identity and no passphrase');
  for (const identity of identities) {
    for (const stanza of header.stanzas) {
      const fileKey = identity.unwrap(stanza);
      if (fileKey) return openWithFileKey(header, fileKey);
      yield;
    }
  }
  throw wrongKey('no identity is one of the recipients of this file');
}

export function openFileSync(header: Header, { identities }: Decryption): ChunkCipher {
  return runTask(tryIdentities(header, identities));
}

/** Finds the keys of a file. It wipes the passphrase, so it serves one. */
export async function openFile(
  header: Header,
  { identities, passphrase, maxMemory, task }: Decryption,
): Promise<ChunkCipher> {
  try {
    const stanza = findPassphraseStanza(header.stanzas);
    if (!stanza || !passphrase) return await runTaskAsync(tryIdentities(header, identities), { signal: task.signal });
    checkCost(stanza, maxMemory);
    const fileKey = await unwrapWithPassphrase(passphrase, stanza, task);
    if (!fileKey) throw wrongKey('the passphrase is wrong');
    return openWithFileKey(header, fileKey);
  } finally {
    passphrase?.fill(0);
  }
}
