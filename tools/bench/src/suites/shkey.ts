import assert from 'node:assert/strict';
import { shr224 } from '@x/shkey';
import { sha256 } from '@x/sph-sha2';
import { randomBytes } from '@x/types';
import { MiB, type Comparison } from '../comparison.js';

export const comparisons: Comparison[] = [
  {
    work: 'SHR224, 1 MiB',
    target: 2,
    bytes: MiB,
    engines: ['wasm'],
    prepare() {
      const data = randomBytes(MiB);
      assert.deepEqual([shr224.create().provider, sha256.create().provider], ['wasm', 'wasm']);
      return { ours: () => shr224(data), peers: { 'our SHA-256 on wasm': () => sha256(data) } };
    },
  },
];
