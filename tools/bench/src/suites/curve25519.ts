import assert from 'node:assert/strict';
import * as nodeCrypto from 'node:crypto';
import { ed25519 as nobleEd25519, x25519 as nobleX25519 } from '@noble/curves/ed25519.js';
import { ed25519, x25519 } from '@x/curve25519';
import sodium from 'libsodium-wrappers';
import type { Comparison } from '../comparison.js';
import { signAndVerify, type Scheme } from '../signatures.js';

const [SECRET, OTHER_SECRET] = [1, 2].map(() => new Uint8Array(nodeCrypto.randomBytes(32)));

/** The PKCS #8 of RFC 8410, up to the key's 32 bytes. */
const PKCS8_START = { x25519: '302e020100300506032b656e04220420', ed25519: '302e020100300506032b657004220420' };

function nodeKey(curve: keyof typeof PKCS8_START, secret: Uint8Array): nodeCrypto.KeyObject {
  const key = Buffer.concat([Buffer.from(PKCS8_START[curve], 'hex'), secret]);
  return nodeCrypto.createPrivateKey({ key, format: 'der', type: 'pkcs8' });
}

function reusedKey(): Scheme {
  const key = ed25519.privateKey(SECRET);
  return {
    sign: (message) => key.sign(message),
    verify: ({ message, signature }) => key.publicKey.verify(signature, message),
  };
}

/** Signs with a key object, as libsodium's secret key holds its public half, and verifies from the key's bytes. */
function verifyingFromBytes(): Scheme {
  const point = ed25519.privateKey(SECRET).publicKey.toBytes();
  return { ...reusedKey(), verify: ({ message, signature }) => ed25519.publicKey(point).verify(signature, message) };
}

async function besideSodium(): Promise<[Scheme, Scheme]> {
  await sodium.ready;
  const { privateKey, publicKey } = sodium.crypto_sign_seed_keypair(SECRET);
  return [
    verifyingFromBytes(),
    {
      sign: (message) => sodium.crypto_sign_detached(message, privateKey),
      verify: ({ message, signature }) => sodium.crypto_sign_verify_detached(signature, message, publicKey),
    },
  ];
}

function besideNode(): [Scheme, Scheme] {
  const privateKey = nodeKey('ed25519', SECRET);
  const publicKey = nodeCrypto.createPublicKey(privateKey);
  return [
    reusedKey(),
    {
      sign: (message) => nodeCrypto.sign(null, message, privateKey),
      verify: ({ message, signature }) => nodeCrypto.verify(null, message, publicKey, signature),
    },
  ];
}

function besideNoble(): [Scheme, Scheme] {
  const publicKey = nobleEd25519.getPublicKey(SECRET);
  return [
    { ...verifyingFromBytes(), sign: (message) => ed25519.privateKey(SECRET).sign(message) },
    {
      sign: (message) => nobleEd25519.sign(message, SECRET),
      verify: ({ message, signature }) => nobleEd25519.verify(signature, message, publicKey),
    },
  ];
}

type Agree = () => Uint8Array;

function agreement(
  row: Omit<Comparison, 'prepare'>,
  peer: string,
  contenders: (other: Uint8Array) => [ours: Agree, theirs: Agree],
): Comparison {
  return {
    ...row,
    async prepare() {
      await sodium.ready;
      const [ours, theirs] = contenders(x25519.privateKey(OTHER_SECRET).publicKey.toBytes());
      assert.deepEqual(ours(), new Uint8Array(theirs()));
      return { ours, peers: { [peer]: theirs } };
    },
  };
}

const base64url = (bytes: Uint8Array): string => Buffer.from(bytes).toString('base64url');

export const comparisons: Comparison[] = [
  agreement({ work: 'wasm X25519 from key bytes', target: 1.1, engines: ['wasm'] }, 'libsodium-wrappers', (other) => [
    () => x25519.privateKey(SECRET).agree(other),
    () => sodium.crypto_scalarmult(SECRET, other),
  ]),
  agreement({ work: 'wasm X25519: public key', engines: ['wasm'] }, 'libsodium-wrappers', () => [
    () => x25519.privateKey(SECRET).publicKey.toBytes(),
    () => sodium.crypto_scalarmult_base(SECRET),
  ]),
  agreement({ work: 'X25519, keys reused', target: 0.9 }, 'node:crypto', (other) => {
    const [key, otherKey] = [x25519.privateKey(SECRET), x25519.publicKey(other)];
    const privateKey = nodeKey('x25519', SECRET);
    const publicKey = nodeCrypto.createPublicKey(nodeKey('x25519', OTHER_SECRET));
    return [() => key.agree(otherKey), () => nodeCrypto.diffieHellman({ privateKey, publicKey })];
  }),
  // JWK is the quickest way into node:crypto.
  agreement({ work: 'X25519 from key bytes', target: 0.9 }, 'node:crypto', (other) => {
    const own = { x: base64url(x25519.privateKey(SECRET).publicKey.toBytes()), d: base64url(SECRET) };
    const jwk = (numbers: object) => ({ format: 'jwk', key: { kty: 'OKP', crv: 'X25519', ...numbers } }) as const;
    return [
      () => x25519.privateKey(SECRET).agree(other),
      () =>
        nodeCrypto.diffieHellman({
          privateKey: nodeCrypto.createPrivateKey(jwk(own)),
          publicKey: nodeCrypto.createPublicKey(jwk({ x: base64url(other) })),
        }),
    ];
  }),
  agreement({ work: 'js X25519 from key bytes', engines: ['js'] }, '@noble/curves', (other) => [
    () => x25519.privateKey(SECRET).agree(other),
    () => nobleX25519.getSharedSecret(SECRET, other),
  ]),
  ...signAndVerify({
    work: 'wasm Ed25519, signing key reused',
    peer: 'libsodium-wrappers',
    targets: { sign: 1.2, verify: 1.1 },
    engines: ['wasm'],
    schemes: besideSodium,
  }),
  ...signAndVerify({
    work: 'Ed25519, key reused',
    peer: 'node:crypto',
    targets: { sign: 0.95, verify: 0.95 },
    schemes: besideNode,
  }),
  ...signAndVerify({ work: 'js Ed25519 from key bytes', peer: '@noble/curves', engines: ['js'], schemes: besideNoble }),
];
