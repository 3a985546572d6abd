// Finds the engine of each row of the table in docs/engines.md.
import { blake2b, blake2s, blake3 } from '@x/blake';
import { aes, chacha20Poly1305, gcm } from '@x/cipher-modes';
import { arc4, saferK, tea, xtea } from '@x/cipher-modes/legacy';
import { ed25519, x25519 } from '@x/curve25519';
import { mlKem768 } from '@x/ml-kem';
import { argon2id, bcrypt, scrypt } from '@x/password';
import { LucPublicKey } from '@x/pubkey';
import { keccak256, sha3_256, shake256 } from '@x/sha3';
import { shaCrypt } from '@x/shalg-auth';
import { p256, secp256k1 } from '@x/shalg-ecdsa';
import { adler32, crc32, ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { shr224 } from '@x/shkey';
import { sha256, sha512 } from '@x/sph-sha2';
import { setEngines } from '@x/types';
import { iv, key, long } from './inputs.js';

const providers = (...objects) => objects.map(({ provider }) => provider);
const hashers = (...hashes) => providers(...hashes.map((hash) => hash.create()));

/** For a call that has no `provider`: the first engine, in the call's own order, on which it runs alone. */
async function firstEngineOf(call, order = ['native', 'wasm']) {
  for (const engine of order) {
    try {
      setEngines([engine], { strict: true });
      await call();
      return engine;
    } catch (error) {
      if (error.code !== 'UNSUPPORTED') throw error;
    } finally {
      setEngines();
    }
  }
  return 'js';
}

const ROWS = {
  'SHA-2, SHA-1, MD5': () => hashers(sha256, sha512, sha1, md5),
  'RIPEMD-160': () => hashers(ripemd160),
  'SHA-3': () => hashers(sha3_256),
  BLAKE2b: () => hashers(blake2b),
  BLAKE2s: () => hashers(blake2s),
  'BLAKE3, SHAKE, Keccak-256': () => hashers(blake3, shake256, keccak256),
  'CRC-32': async () => [await firstEngineOf(() => crc32(long))],
  AES: () => providers(aes(key)),
  'AES-GCM': () => providers(gcm(aes(key), iv.subarray(0, 12))),
  'ChaCha20-Poly1305': () => providers(chacha20Poly1305(key, iv.subarray(0, 12))),
  'ECDSA, ECDH, Schnorr': () => providers(p256.privateKey(key), secp256k1.privateKey(key)),
  Ed25519: () => providers(ed25519.privateKey(key)),
  X25519: () => providers(x25519.privateKey(key)),
  'ML-KEM': () => providers(mlKem768.generateKey()),
  Argon2: async () => [await firstEngineOf(() => argon2id('', iv, { memory: 64, iterations: 1, parallelism: 4 }))],
  scrypt: async () => [await firstEngineOf(() => scrypt('', iv, { logN: 12, r: 8, p: 1, length: 32 }))],
  'bcrypt, SHA-crypt': async () => [
    await firstEngineOf(() => bcrypt('', { cost: 4 })),
    await firstEngineOf(() => shaCrypt('', '$6$rounds=1000$salt'), ['wasm', 'native']),
  ],
  'Adler-32, SHR224, TEA, SAFER, ARC4, XTR, LUC': async () => [
    await firstEngineOf(() => adler32(long)),
    ...providers(shr224.create(), tea(iv), xtea(iv), saferK(iv), arc4(iv), new LucPublicKey({ n: 35n, e: 5n })),
  ],
};

/** Maps each row to its engine. A row whose algorithms differ lists each engine. */
export async function findEngines() {
  const engines = {};
  for (const [row, find] of Object.entries(ROWS)) engines[row] = Array.from(new Set(await find())).join(', ');
  return engines;
}
