import { createHash } from 'node:crypto';
import { blake3 as nobleBlake3 } from '@noble/hashes/blake3.js';
import { blake2b, blake2s, blake3 } from '@x/blake';
import type { Hash } from '@x/types';
import * as hashWasm from 'hash-wasm';
import { MiB, type Comparison } from '../comparison.js';
import { agreeing, hashWasmDigest, sampleBytes } from '../digests.js';

function besideHashWasm(
  name: string,
  target: number | undefined,
  ours: Hash,
  createPeer: () => Promise<hashWasm.IHasher>,
): Comparison {
  return {
    work: `wasm ${name}, 1 MiB`,
    target,
    bytes: MiB,
    engines: ['wasm'],
    async prepare() {
      const data = sampleBytes(MiB);
      const peer = hashWasmDigest(await createPeer());
      return agreeing(() => ours(data), { 'hash-wasm': () => peer(data) });
    },
  };
}

export const comparisons: Comparison[] = [
  {
    work: 'BLAKE2b, 1 MiB',
    target: 0.95,
    bytes: MiB,
    prepare() {
      const data = sampleBytes(MiB);
      return agreeing(() => blake2b(data), { 'node:crypto': () => createHash('blake2b512').update(data).digest() });
    },
  },
  besideHashWasm('BLAKE2b', 1, blake2b, hashWasm.createBLAKE2b),
  besideHashWasm('BLAKE2s', undefined, blake2s, hashWasm.createBLAKE2s),
  besideHashWasm('BLAKE3', 2, blake3, hashWasm.createBLAKE3),
  {
    work: 'BLAKE3, 32 bytes',
    async prepare() {
      const data = sampleBytes(32);
      const peer = hashWasmDigest(await hashWasm.createBLAKE3());
      return agreeing(() => blake3(data), { 'hash-wasm': () => peer(data), '@noble/hashes': () => nobleBlake3(data) });
    },
  },
];
