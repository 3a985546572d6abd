import { deepStrictEqual, ok } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createCipheriv, randomBytes } from 'node:crypto';
import * as noble from '@noble/ciphers/aes.js';
import { chacha20poly1305 } from '@noble/ciphers/chacha.js';
import { aes, cbc, chacha20Poly1305, ctr, gcm, type InPlaceMode } from '@x/cipher-modes';
import { arc4, saferSK, tea } from '@x/cipher-modes/legacy';
import sodium from 'libsodium-wrappers';
import { KiB, MiB, type Comparison } from '../comparison.js';
import { cryptoppPeer, cryptoppProgram } from '../cryptopp.js';

const key = randomBytes(32);
const iv = randomBytes(16);
const nonce = randomBytes(12);

type Cipher = (input: Uint8Array) => Uint8Array;

/** A row whose contenders each start from the bare key. */
function row(
  settings: Omit<Comparison, 'prepare'> & { bytes: number },
  ours: Cipher,
  peers: Record<string, Cipher>,
): Comparison {
  return {
    ...settings,
    prepare() {
      const input = randomBytes(settings.bytes);
      const entries = Object.entries(peers);
      for (const [name, peer] of entries) ok(Buffer.compare(ours(input), peer(input)) === 0, `${name} disagrees`);
      return {
        ours: () => ours(input),
        peers: Object.fromEntries(entries.map(([name, peer]) => [name, () => peer(input)])),
      };
    },
  };
}

const ourCtr: Cipher = (input) => ctr(aes(key), iv).encrypt(input);
const ourGcm: Cipher = (input) => gcm(aes(key), nonce).encrypt(input);
const nodeCtr = { 'node:crypto': (input: Uint8Array) => createCipheriv('aes-256-ctr', key, iv).update(input) };
const nodeGcm = {
  'node:crypto'(input: Uint8Array) {
    const cipher = createCipheriv('aes-256-gcm', key, nonce);
    return Buffer.concat([cipher.update(input), cipher.final(), cipher.getAuthTag()]);
  },
};
const nobleCtr = { '@noble/ciphers': (input: Uint8Array) => noble.ctr(key, iv).encrypt(input) };
const nobleGcm = { '@noble/ciphers': (input: Uint8Array) => noble.gcm(key, nonce).encrypt(input) };

const ourChaCha: Cipher = (input) => chacha20Poly1305(key, nonce).encrypt(input);
const nodeChaCha = {
  'node:crypto'(input: Uint8Array) {
    const cipher = createCipheriv('chacha20-poly1305', key, nonce, { authTagLength: 16 });
    return Buffer.concat([cipher.update(input), cipher.final(), cipher.getAuthTag()]);
  },
};
const nobleChaCha = { '@noble/ciphers': (input: Uint8Array) => chacha20poly1305(key, nonce).encrypt(input) };
await sodium.ready;
const sodiumChaCha = {
  'libsodium-wrappers': (input: Uint8Array) =>
    sodium.crypto_aead_chacha20poly1305_ietf_encrypt(input, null, null, nonce, key),
};

/** The peer leaves the tag apart, which spares it a copy. */
const bareGcmRow: Comparison = {
  work: 'AES-256-GCM, 1 MiB',
  target: 0.9,
  bytes: MiB,
  prepare() {
    const input = randomBytes(MiB);
    const bare = (): Buffer[] => {
      const cipher = createCipheriv('aes-256-gcm', key, nonce);
      return [cipher.update(input), cipher.final(), cipher.getAuthTag()];
    };
    ok(Buffer.concat(bare()).equals(ourGcm(input)));
    return { ours: () => ourGcm(input), peers: { 'node:crypto': bare } };
  },
};

function cbcRow(direction: 'encrypt' | 'decrypt'): Comparison {
  return row(
    { work: `wasm AES-256-CBC ${direction}, 1 MiB`, bytes: MiB, engines: ['wasm'] },
    (input) => cbc(aes(key), iv, { padding: 'none' })[direction](input),
    { '@noble/ciphers': (input) => noble.cbc(key, iv, { disablePadding: true })[direction](input) },
  );
}

const legacyKey = Uint8Array.from({ length: 16 }, (_, i) => i);
const legacyIv = legacyKey.subarray(0, 8);

/** Neither side allocates its output. Our time includes keying, and Crypto++'s does not. */
function cryptoppRow(work: string, target: number, name: string, create: () => InPlaceMode): Comparison {
  const bytes = 64 * KiB;
  return {
    work: `${work}, 64 KiB`,
    target,
    bytes,
    prepare() {
      const input = new Uint8Array(bytes);
      const ending = execFileSync(cryptoppProgram('ciphers'), ['1', name, String(bytes), 'print'], {
        encoding: 'utf8',
      });
      const ours = (): void => create().encryptInPlace(input);
      ours();
      deepStrictEqual(Buffer.from(input.subarray(-16)).toString('hex'), ending);
      return { ours, peers: { 'Crypto++': cryptoppPeer('ciphers', name, String(bytes)) } };
    },
  };
}

export const comparisons: Comparison[] = [
  row({ work: 'AES-256-CTR, 64 MiB', target: 0.9, bytes: 64 * MiB }, ourCtr, nodeCtr),
  bareGcmRow,
  row({ work: 'AES-256-GCM, 64 bytes, fresh key', target: 0.8, bytes: 64 }, ourGcm, { ...nodeGcm, ...nobleGcm }),
  row({ work: 'wasm AES-256-CTR, 1 MiB', target: 2, bytes: MiB, engines: ['wasm'] }, ourCtr, nobleCtr),
  row({ work: 'wasm AES-256-GCM, 1 MiB', target: 1.5, bytes: MiB, engines: ['wasm'] }, ourGcm, nobleGcm),
  cbcRow('encrypt'),
  cbcRow('decrypt'),
  row({ work: 'js AES-256-CTR, 1 MiB', bytes: MiB, engines: ['js'] }, ourCtr, nobleCtr),
  row({ work: 'js AES-256-GCM, 1 MiB', bytes: MiB, engines: ['js'] }, ourGcm, nobleGcm),
  row({ work: 'ChaCha20-Poly1305, 1 MiB', target: 0.9, bytes: MiB }, ourChaCha, nodeChaCha),
  row({ work: 'ChaCha20-Poly1305, 64 bytes, fresh key', bytes: 64 }, ourChaCha, { ...nodeChaCha, ...nobleChaCha }),
  row({ work: 'wasm ChaCha20-Poly1305, 1 MiB', target: 1.6, bytes: MiB, engines: ['wasm'] }, ourChaCha, sodiumChaCha),
  row({ work: 'js ChaCha20-Poly1305, 1 MiB', bytes: MiB, engines: ['js'] }, ourChaCha, nobleChaCha),
  cryptoppRow('TEA in CTR', 1.5, 'tea-ctr', () => ctr(tea(legacyKey), legacyIv)),
  cryptoppRow('SAFER-SK in CTR', 0.6, 'safer-sk-ctr', () => ctr(saferSK(legacyKey), legacyIv)),
  cryptoppRow('ARC4', 0.6, 'arc4', () => arc4(legacyKey)),
];
