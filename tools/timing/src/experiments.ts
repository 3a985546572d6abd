import { aes, decryptBlocks, encryptBlocks, gcmAead } from '@x/cipher-modes';
import { XtrDomain } from '@x/pubkey/xtr';
import { p256, p384, secp256k1, type Curve, type PrivateKey } from '@x/shalg-ecdsa';
import { sha256 } from '@x/sph-sha2';
import { equal, randomBytes } from '@x/types';
import type { Experiment } from './sample.js';

const zeros = (length: number): Uint8Array => new Uint8Array(length);

function requireWasm({ provider }: { provider: string }): void {
  if (provider !== 'wasm') throw new Error(`these experiments are for the wasm engine, not ${provider}`);
}

/** The secret is a key of 32 bytes, then the data. */
function cipherExperiments(): Experiment[] {
  requireWasm(aes(zeros(32)));
  const nonce = zeros(12);
  const operations: Record<string, (cipher: ReturnType<typeof aes>, data: Uint8Array) => unknown> = {
    'AES-256 encryption': encryptBlocks,
    'AES-256 decryption': decryptBlocks,
    'GHASH (GCM over associated data)': (cipher, data) => gcmAead(cipher).encrypt(nonce, '', data),
  };
  return Object.entries(operations).map(([name, operate]) => ({
    name: `${name}: key and data`,
    samples: 500_000,
    fixed: zeros(32 + 512),
    operation: (secret) => operate(aes(secret.subarray(0, 32)), secret.subarray(32)),
  }));
}

/** The key 1 has the most zero bits, and takes the shortest way through any unguarded ladder. */
function one(length: number): Uint8Array {
  return zeros(length).fill(1, -1);
}

/** Makes a valid key of a secret of either class, with no branch. */
function belowOrder(secret: Uint8Array): Uint8Array {
  secret[0] &= 0x7f;
  return secret;
}

function curveExperiments(curve: Curve): Experiment[] {
  const other = curve.generateKey();
  requireWasm(other);
  const digest = randomBytes(curve.scalarSize);
  const keyOf = (secret: Uint8Array): PrivateKey => curve.privateKey(belowOrder(secret));
  return [
    // Signing is deterministic, so a fixed key fixes the nonce too.
    {
      name: `${curve.name} signing: key and nonce`,
      operation: (secret: Uint8Array) => keyOf(secret).signDigest(digest),
    },
    { name: `${curve.name} ECDH: key`, operation: (secret: Uint8Array) => keyOf(secret).agree(other.publicKey) },
  ].map((experiment) => ({ ...experiment, fixed: one(curve.scalarSize), samples: 40_000 }));
}

async function xtrExperiment(): Promise<Experiment> {
  const domain = await XtrDomain.generate({ pBits: 342, qBits: 256 });
  requireWasm(domain);
  const { publicKey } = domain.generateKeyPair();
  const operation = (secret: Uint8Array): unknown => domain.agree(belowOrder(secret), publicKey, { validate: false });
  return { name: 'XTR agreement: key', samples: 10_000, fixed: one(32), operation };
}

/** The fixed guess is wrong only in its last byte; a random one is nearly always wrong in its first. */
function comparisonExperiments(): Experiment[] {
  const nearMiss = (tag: Uint8Array): Uint8Array => tag.map((byte, i) => (i === tag.length - 1 ? ~byte : byte));
  const tag = sha256('');
  const hasher = sha256.create();
  const aead = gcmAead(aes(randomBytes(32)));
  const nonce = zeros(12);
  const openForgery = (guess: Uint8Array): unknown => {
    try {
      return aead.decrypt(nonce, guess);
    } catch (error) {
      return error;
    }
  };
  const leakyEqual = (guess: Uint8Array): boolean => {
    for (let i = 0; i < tag.length; i++) if (guess[i] !== tag[i]) return false;
    return true;
  };
  const common = { fixed: nearMiss(tag), samples: 500_000 };
  return [
    { ...common, name: 'tag comparison: equal', operation: (guess) => equal(guess, tag) },
    { ...common, name: 'tag comparison: Hasher.verify', operation: (guess) => hasher.verify(guess) },
    { ...common, name: 'tag comparison: GCM', fixed: nearMiss(aead.encrypt(nonce, '')), operation: openForgery },
    { ...common, name: 'control: a comparison that stops early', control: true, operation: leakyEqual },
  ];
}

export async function experiments(): Promise<Experiment[]> {
  return [
    ...cipherExperiments(),
    ...[secp256k1, p256, p384].flatMap(curveExperiments),
    await xtrExperiment(),
    ...comparisonExperiments(),
  ];
}
