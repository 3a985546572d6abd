import { createHash, hash as nodeHash } from 'node:crypto';
import * as noble from '@noble/hashes/sha2.js';
import { sha256, sha512 } from '@x/sph-sha2';
import { createSHA256, createSHA512 } from 'hash-wasm';
import { KiB, MiB, type Comparison } from '../comparison.js';
import { agreeing, hashWasmDigest, sampleBytes } from '../digests.js';

const VARIANTS = [
  { hash: sha256, nodeName: 'sha256', createHashWasm: createSHA256, nobleHash: noble.sha256 },
  { hash: sha512, nodeName: 'sha512', createHashWasm: createSHA512, nobleHash: noble.sha512 },
];

const rowsOfEachVariant = VARIANTS.flatMap(({ hash, nodeName, createHashWasm, nobleHash }): Comparison[] => [
  {
    work: `${hash.algorithm}, 1 MiB`,
    target: 0.95,
    bytes: MiB,
    prepare() {
      const data = sampleBytes(MiB);
      return agreeing(() => hash(data), { 'node:crypto': () => createHash(nodeName).update(data).digest() });
    },
  },
  {
    work: `${hash.algorithm}, 32 bytes`,
    target: hash === sha256 ? 1.2 : undefined,
    async prepare() {
      const data = sampleBytes(32);
      const hashWasm = hashWasmDigest(await createHashWasm());
      return agreeing(() => hash(data), {
        'node:crypto': () => nodeHash(nodeName, data, 'buffer'),
        '@noble/hashes': () => nobleHash(data),
        'hash-wasm': () => hashWasm(data),
      });
    },
  },
  {
    work: `wasm ${hash.algorithm}, 1 MiB`,
    target: 1.1,
    bytes: MiB,
    engines: ['wasm'],
    async prepare() {
      const data = sampleBytes(MiB);
      const hashWasm = hashWasmDigest(await createHashWasm());
      return agreeing(() => hash(data), { 'hash-wasm': () => hashWasm(data) });
    },
  },
  {
    work: `js ${hash.algorithm}, 1 MiB`,
    target: hash === sha256 ? 0.9 : undefined,
    bytes: MiB,
    engines: ['js'],
    prepare() {
      const data = sampleBytes(MiB);
      return agreeing(() => hash(data), { '@noble/hashes': () => nobleHash(data) });
    },
  },
]);

export const comparisons: Comparison[] = [
  ...rowsOfEachVariant,
  {
    work: 'wasm sha256.many, 256 × 4 KiB',
    target: 1.7,
    bytes: MiB,
    engines: ['wasm'],
    async prepare() {
      const messages = Array.from({ length: 256 }, () => sampleBytes(4 * KiB));
      const hashWasm = hashWasmDigest(await createSHA256());
      return agreeing(() => sha256.many(messages), { 'hash-wasm': () => messages.map(hashWasm) });
    },
  },
  {
    work: 'sha256.many, 1,024 × 64 bytes',
    prepare() {
      const messages = Array.from({ length: 1024 }, () => sampleBytes(64));
      return agreeing(() => sha256.many(messages), {
        'node:crypto': () => messages.map((data) => nodeHash('sha256', data, 'buffer')),
      });
    },
  },
];
