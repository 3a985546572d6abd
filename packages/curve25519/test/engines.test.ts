// Scalars that no hash will ever give, but that each engine must still get right.
import { ed25519 as noble } from '@noble/curves/ed25519.js';
import { concat } from '@x/types';
import { describe, expect, it } from 'vitest';
import { js } from '../src/ed25519/js.js';
import { wasm } from '../src/ed25519/wasm.js';
import { ORDER, toBytes } from './support.js';

const wide = (number) => concat(toBytes(BigInt.asUintN(256, number)), toBytes(number >> 256n));
const times = (scalar) => noble.Point.BASE.multiplyUnsafe(((scalar % ORDER) + ORDER) % ORDER).toBytes();

const SCALARS = [0n, 1n, 31n, 32n, 2n ** 128n - 1n, 2n ** 252n - 1n, 2n ** 252n, ORDER / 2n, ORDER - 1n];
const DIGESTS = [...SCALARS, ORDER, ORDER + 1n, 2n ** 256n - 1n, 2n ** 256n, ORDER << 256n, 2n ** 512n - 1n];

describe.each(Object.entries({ wasm, js: () => js }))('the %s engine', (_, load) => {
  it('multiplies the base point', () => {
    for (const digest of DIGESTS) expect(load().multiplyBase(wide(digest)).encoded).toEqual(times(digest));
  });

  it('solves for s', () => {
    for (const nonce of DIGESTS) {
      for (const challenge of DIGESTS) {
        const secret = 2n ** 255n - 8n;
        const s = load().solveForS(wide(nonce), wide(challenge), toBytes(secret));
        expect(s).toEqual(toBytes((nonce + challenge * secret) % ORDER));
      }
    }
  });

  it('solves for R, with tables and without', () => {
    const point = load().multiplyBase(toBytes(1n));
    for (const given of new Set([point, load().prepare(point)])) {
      DIGESTS.forEach((challenge, i) => {
        for (const s of [challenge % ORDER, SCALARS[(i + 1) % SCALARS.length]]) {
          expect(load().solveForR(toBytes(s), wide(challenge), given)).toEqual(times(s - challenge));
        }
      });
    }
  });
});
