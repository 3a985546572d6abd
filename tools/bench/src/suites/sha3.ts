import { createHash, hash as nodeHash } from 'node:crypto';
import * as noble from '@noble/hashes/sha3.js';
import { keccak256, sha3_256 } from '@x/sha3';
import { createKeccak, createSHA3 } from 'hash-wasm';
import { KiB, MiB, type Comparison } from '../comparison.js';
import { agreeing, hashWasmDigest, sampleBytes } from '../digests.js';

export const comparisons: Comparison[] = [
  {
    work: 'SHA3-256, 1 MiB',
    target: 0.9,
    bytes: MiB,
    prepare() {
      const data = sampleBytes(MiB);
      return agreeing(() => sha3_256(data), { 'node:crypto': () => createHash('sha3-256').update(data).digest() });
    },
  },
  {
    work: 'SHA3-256, 1 KiB',
    target: 0.9,
    bytes: KiB,
    prepare() {
      const data = sampleBytes(KiB);
      return agreeing(() => sha3_256(data), { 'node:crypto': () => nodeHash('sha3-256', data, 'buffer') });
    },
  },
  {
    work: 'Keccak-256, 32 bytes',
    async prepare() {
      const data = sampleBytes(32);
      const hashWasm = hashWasmDigest(await createKeccak(256));
      return agreeing(() => keccak256(data), {
        '@noble/hashes': () => noble.keccak_256(data),
        'hash-wasm': () => hashWasm(data),
      });
    },
  },
  {
    work: 'wasm SHA3-256, 1 MiB',
    target: 1.3,
    bytes: MiB,
    engines: ['wasm'],
    async prepare() {
      const data = sampleBytes(MiB);
      const hashWasm = hashWasmDigest(await createSHA3(256));
      return agreeing(() => sha3_256(data), { 'hash-wasm': () => hashWasm(data) });
    },
  },
  {
    work: 'js SHA3-256, 1 MiB',
    bytes: MiB,
    engines: ['js'],
    prepare() {
      const data = sampleBytes(MiB);
      return agreeing(() => sha3_256(data), { '@noble/hashes': () => noble.sha3_256(data) });
    },
  },
];
