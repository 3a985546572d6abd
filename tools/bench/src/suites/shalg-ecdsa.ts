import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import * as nodeCrypto from 'node:crypto';
import { p256 as nobleP256 } from '@noble/curves/nist.js';
import { p256, p384, p521, secp256k1, type Curve, type PrivateKey } from '@x/shalg-ecdsa';
import { exportKey } from '@x/shalg-ecdsa/keys';
import { schnorr } from '@x/shalg-ecdsa/schnorr';
import * as tiny from 'tiny-secp256k1';
import type { Comparison, SelfTimed } from '../comparison.js';
import { signAndVerify, type Pairing, type Scheme } from '../signatures.js';

const DER = { format: 'der' } as const;

interface CurvePairing extends Omit<Pairing, 'schemes'> {
  curve: Curve;
  schemes: (key: PrivateKey) => [ours: Scheme, theirs: Scheme];
}

function fromKeyBytes(key: PrivateKey, options?: typeof DER): Scheme {
  const [secret, point] = [key.toBytes(), key.publicKey.toBytes({ compressed: false })];
  return {
    sign: (message) => key.curve.privateKey(secret).sign(message, options),
    verify: ({ message, signature }) => key.curve.publicKey(point).verify(signature, message, options),
  };
}

function besideTiny(key: PrivateKey): [Scheme, Scheme] {
  const [secret, point] = [key.toBytes(), key.publicKey.toBytes()];
  return [
    {
      sign: (digest) => secp256k1.privateKey(secret).signDigest(digest),
      verify: ({ message, signature }) => secp256k1.publicKey(point).verifyDigest(signature, message),
    },
    {
      sign: (digest) => tiny.sign(digest, secret),
      verify: ({ message, signature }) => tiny.verify(message, point, signature),
    },
  ];
}

function schnorrBesideTiny(key: PrivateKey): [Scheme, Scheme] {
  const [secret, x] = [key.toBytes(), key.publicKey.toBytes().slice(1)];
  const auxiliary = new Uint8Array(nodeCrypto.randomBytes(32));
  return [
    {
      sign: (message) => schnorr.privateKey(secret).sign(message, { auxiliary }),
      verify: ({ message, signature }) => schnorr.publicKey(x).verify(signature, message),
    },
    {
      sign: (message) => tiny.signSchnorr(message, secret, auxiliary),
      verify: ({ message, signature }) => tiny.verifySchnorr(message, x, signature),
    },
  ];
}

function besideNode(key: PrivateKey): [Scheme, Scheme] {
  const privateKey = nodeCrypto.createPrivateKey(exportKey(key, 'pem'));
  const publicKey = nodeCrypto.createPublicKey(privateKey);
  const { algorithm } = key.curve.hash;
  return [
    {
      sign: (message) => key.sign(message, DER),
      verify: ({ message, signature }) => key.publicKey.verify(signature, message, DER),
    },
    {
      sign: (message) => nodeCrypto.sign(algorithm, message, privateKey),
      verify: ({ message, signature }) => nodeCrypto.verify(algorithm, message, publicKey, signature),
    },
  ];
}

/** Our key is read anew for each call, so it never gets its tables, while `node:crypto` keeps its key object. */
function fromBytesBesideNode(key: PrivateKey): [Scheme, Scheme] {
  return [fromKeyBytes(key, DER), besideNode(key)[1]];
}

function besideNoble(key: PrivateKey): [Scheme, Scheme] {
  const [secret, point] = [key.toBytes(), key.publicKey.toBytes({ compressed: false })];
  return [
    fromKeyBytes(key),
    {
      sign: (message) => nobleP256.sign(message, secret),
      verify: ({ message, signature }) => nobleP256.verify(signature, message, point, { lowS: false }),
    },
  ];
}

function agreement(name: string, curve: Curve): Comparison {
  return {
    work: `${name}, key reused: ECDH`,
    prepare() {
      const [key, other] = [curve.generateKey(), curve.generateKey().publicKey];
      const privateKey = nodeCrypto.createPrivateKey(exportKey(key, 'pem'));
      const publicKey = nodeCrypto.createPublicKey(exportKey(other, 'pem'));
      const theirs = (): Uint8Array => nodeCrypto.diffieHellman({ privateKey, publicKey });
      assert.deepEqual(key.agree(other), new Uint8Array(theirs()));
      return { ours: () => key.agree(other), peers: { 'node:crypto': theirs } };
    },
  };
}

/** Signs in a new process, which times itself from before its import until it has the signature. */
function inNewProcess(specifier: string, name: string, signing: string): { seconds: number; signature: string } {
  const program = `
    const [secret, message] = [1, 2].map((byte) => new Uint8Array(32).fill(byte));
    const start = performance.now();
    const { ${name}: curve } = await import('${specifier}');
    const signature = ${signing};
    const seconds = (performance.now() - start) / 1000;
    console.log(JSON.stringify({ seconds, signature: signature.join() }));`;
  const options = { cwd: new URL('.', import.meta.url), encoding: 'utf8' } as const;
  const output = execFileSync(process.execPath, ['--input-type=module', '--eval', program], options);
  return JSON.parse(output) as { seconds: number; signature: string };
}

function firstSignature(name: string, nobleEntry: string): Comparison {
  return {
    work: `${name}: import and first signature`,
    target: 1,
    slow: true,
    prepare() {
      const [ours, theirs] = [
        () => inNewProcess('@x/shalg-ecdsa', name, 'curve.privateKey(secret).sign(message, { lowS: true })'),
        () => inNewProcess(`@noble/curves/${nobleEntry}`, name, 'curve.sign(message, secret)'),
      ];
      assert.equal(ours().signature, theirs().signature);
      const timed = (run: typeof ours): SelfTimed => ({
        time: (count) => Array.from({ length: count }, run).reduce((total, { seconds }) => total + seconds, 0),
      });
      return { ours: timed(ours), peers: { '@noble/curves': timed(theirs) } };
    },
  };
}

const FASTER = { sign: 1.5, verify: 1.5 };
const NODE = { peer: 'node:crypto', schemes: besideNode };

const PAIRINGS: CurvePairing[] = [
  { work: 'secp256k1 from key bytes', curve: secp256k1, peer: 'tiny-secp256k1', schemes: besideTiny, targets: FASTER },
  {
    work: 'Schnorr from key bytes',
    curve: secp256k1,
    peer: 'tiny-secp256k1',
    schemes: schnorrBesideTiny,
    targets: { sign: 2, verify: 2 },
  },
  { work: 'P-384, key reused', curve: p384, ...NODE, targets: FASTER },
  { work: 'P-521, key reused', curve: p521, ...NODE, targets: FASTER },
  { work: 'P-384 from key bytes', curve: p384, ...NODE, schemes: fromBytesBesideNode, targets: FASTER },
  { work: 'P-521 from key bytes', curve: p521, ...NODE, schemes: fromBytesBesideNode, targets: FASTER },
  { work: 'P-256, key reused', curve: p256, ...NODE, targets: { sign: 0.4, verify: 0.8 } },
  {
    work: 'wasm P-256 from key bytes',
    curve: p256,
    peer: '@noble/curves',
    schemes: besideNoble,
    targets: { sign: 6, verify: 8 },
    engines: ['wasm'],
  },
  {
    work: 'js P-256 from key bytes',
    curve: p256,
    peer: '@noble/curves',
    schemes: besideNoble,
    targets: { sign: 1 },
    engines: ['js'],
  },
];

export const comparisons: Comparison[] = [
  ...PAIRINGS.flatMap(({ curve, schemes, ...row }) =>
    signAndVerify({ ...row, schemes: () => schemes(curve.generateKey()) }),
  ),
  agreement('P-256', p256),
  agreement('P-384', p384),
  firstSignature('secp256k1', 'secp256k1.js'),
  firstSignature('p256', 'nist.js'),
];
