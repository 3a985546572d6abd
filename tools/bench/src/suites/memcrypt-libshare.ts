import assert from 'node:assert/strict';
import { ecb, tea } from '@x/cipher-modes/legacy';
import { shencode, ShKey } from '@x/memcrypt/libshare';
import { randomBytes, type Bytes } from '@x/types';
import { MiB, type Comparison } from '../comparison.js';

export const comparisons: Comparison[] = [
  {
    work: 'shencode, 1 MiB',
    target: 0.8,
    bytes: MiB,
    prepare() {
      const data = randomBytes(MiB);
      const key = ShKey.random();
      const teaKey = key.toBody().subarray(0, 16);
      const plainTea = (): Bytes => ecb(tea(teaKey, { littleEndian: true }), { padding: 'none' }).encrypt(data);
      assert.deepEqual(shencode(data, key).subarray(8), plainTea());
      return { ours: () => shencode(data, key), peers: { 'our TEA in ECB': plainTea } };
    },
  },
];
