import { createHash, createHmac, hkdfSync, pbkdf2Sync } from 'node:crypto';
import zlib from 'node:zlib';
import { hmac as nobleHmac } from '@noble/hashes/hmac.js';
import { md5 as nobleMd5 } from '@noble/hashes/legacy.js';
import { sha256 as nobleSha256 } from '@noble/hashes/sha2.js';
import { adler32, crc32, hkdf, hmac, pbkdf2, ripemd160 } from '@x/shalg-hash';
import { md5, sha1 } from '@x/shalg-hash/legacy';
import { sha256 } from '@x/sph-sha2';
import * as hashWasm from 'hash-wasm';
import { MiB, type Comparison } from '../comparison.js';
import { agreeing, hashWasmDigest, sampleBytes } from '../digests.js';

type Digest = (data: Uint8Array) => Uint8Array | number;

const ITERATIONS = 10_000;

function besideNode(name: string, ours: Digest, peerName: string, peer: Digest): Comparison {
  return {
    work: `${name}, 1 MiB`,
    target: 0.95,
    bytes: MiB,
    prepare() {
      const data = sampleBytes(MiB);
      return agreeing(() => ours(data), { [peerName]: () => peer(data) });
    },
  };
}

function besideHashWasm(
  name: string,
  ours: Digest,
  createPeer: () => Promise<hashWasm.IHasher>,
  noble?: Digest,
): Comparison {
  return {
    work: `wasm ${name}, 1 MiB`,
    target: 1,
    bytes: MiB,
    engines: ['wasm'],
    async prepare() {
      const data = sampleBytes(MiB);
      const digest = hashWasmDigest(await createPeer());
      const isChecksum = typeof ours(data) === 'number';
      const peer = isChecksum ? () => Buffer.from(digest(data)).readUint32BE() : () => digest(data);
      return agreeing(() => ours(data), { 'hash-wasm': peer, ...(noble && { '@noble/hashes': () => noble(data) }) });
    },
  };
}

export const comparisons: Comparison[] = [
  {
    work: 'HMAC-SHA-256, 32 bytes',
    target: 1.5,
    prepare() {
      const [key, data] = [sampleBytes(32), sampleBytes(32)];
      return agreeing(() => hmac(sha256, key, data), {
        'node:crypto': () => createHmac('sha256', key).update(data).digest(),
        '@noble/hashes': () => nobleHmac(nobleSha256, key, data),
      });
    },
  },
  {
    work: 'HKDF-SHA-256, 32 bytes',
    prepare() {
      const [ikm, salt, info] = [32, 32, 16].map(sampleBytes);
      return agreeing(() => hkdf(sha256, ikm, { salt, info, length: 32 }), {
        'node:crypto': () => new Uint8Array(hkdfSync('sha256', ikm, salt, info, 32)),
      });
    },
  },
  besideNode('MD5', md5, 'node:crypto', (data) => createHash('md5').update(data).digest()),
  besideNode('SHA-1', sha1, 'node:crypto', (data) => createHash('sha1').update(data).digest()),
  besideNode('RIPEMD-160', ripemd160, 'node:crypto', (data) => createHash('ripemd160').update(data).digest()),
  besideNode('CRC-32', crc32, 'node:zlib', zlib.crc32),
  besideHashWasm('MD5', md5, hashWasm.createMD5, nobleMd5),
  besideHashWasm('SHA-1', sha1, hashWasm.createSHA1),
  besideHashWasm('RIPEMD-160', ripemd160, hashWasm.createRIPEMD160),
  besideHashWasm('CRC-32', crc32, hashWasm.createCRC32),
  besideHashWasm('Adler-32', adler32, hashWasm.createAdler32),
  {
    work: 'PBKDF2-SHA-256, 10,000 iterations',
    target: 0.95,
    prepare: () =>
      agreeing(() => pbkdf2(sha256, 'password', 'salt', { iterations: ITERATIONS }), {
        'node:crypto': () => pbkdf2Sync('password', 'salt', ITERATIONS, 32, 'sha256'),
      }),
  },
  {
    work: 'wasm PBKDF2-SHA-256, 10,000 iterations',
    target: 1.5,
    engines: ['wasm'],
    prepare() {
      const hashFunction = hashWasm.createSHA256();
      const options = { password: 'password', salt: 'salt', iterations: ITERATIONS, hashLength: 32, hashFunction };
      return agreeing(() => pbkdf2(sha256, 'password', 'salt', { iterations: ITERATIONS }), {
        'hash-wasm': () => hashWasm.pbkdf2({ ...options, outputType: 'binary' }),
      });
    },
  },
];
