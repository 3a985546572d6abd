import { errorCode, patternBytes } from '@x-tools/testkit';
import { p256 } from '@x/shalg-ecdsa';
import { describe, expect, it } from 'vitest';
import {
  bytesOf,
  CURVES,
  describeCurveEngines,
  digestOf,
  numberOf,
  pointBytes,
  privateKeyOf,
  rawSignature,
  referencePoints,
  UNCOMPRESSED,
} from './support.js';

const MESSAGE = 'invoice 42';

describeCurveEngines('edge cases', () => {
  describe.each(CURVES)('$name', (curve) => {
    const { p, n } = curve.parameters;
    const Point = referencePoints(curve);
    const { Fn } = Point;
    const timesG = (scalar) => Point.BASE.multiplyUnsafe(Fn.create(scalar));
    const encode = (point) => pointBytes(curve, point.x, point.y);
    const d = n / 7n;
    const key = privateKeyOf(curve, d);

    /** Verifies with a new key object, and with one that has been used enough to have its tables. */
    function verdicts(signature, digest) {
      const [fresh, used] = [curve.publicKey(key.publicKey.toBytes(UNCOMPRESSED)), key.publicKey];
      if (used.provider === 'wasm') for (let i = 0; i < 3; i++) used.verifyDigest(signature, digest);
      return [fresh, used].map((publicKey) => publicKey.verifyDigest(signature, digest));
    }

    /** The first point whose x is at least `start`. */
    function pointFrom(start) {
      for (let x = start; ; x++) {
        try {
          return Point.fromBytes(Uint8Array.of(2, ...bytesOf(x, curve.fieldSize)));
        } catch {
          // Half of all x have no point.
        }
      }
    }

    it('refuses an r or s of 0, n or more', () => {
      const signature = key.sign(MESSAGE);
      const [r, s] = [0, 1].map((half) =>
        numberOf(signature.subarray(half * curve.scalarSize).subarray(0, curve.scalarSize)),
      );
      const largest = (1n << BigInt(8 * curve.scalarSize)) - 1n;
      const verify = (...pair) => key.publicKey.verify(rawSignature(curve, ...pair), MESSAGE);
      expect([verify(r, s), verify(r, n - s), verify(0n, 0n)]).toEqual([true, true, false]);
      for (const bad of [0n, n, n + 1n, largest]) expect([verify(bad, s), verify(r, bad)]).toEqual([false, false]);
      expect([verify(r + n, s), verify(r, s + n)]).toEqual([false, false]);
    });

    it('refuses private keys of 0, n or more', () => {
      for (const bad of [0n, n, n + 1n, (1n << BigInt(8 * curve.scalarSize)) - 1n]) {
        expect(errorCode(() => privateKeyOf(curve, bad))).toBe('INVALID_KEY');
      }
      for (const size of [0, curve.scalarSize - 1, curve.scalarSize + 1]) {
        expect(errorCode(() => curve.privateKey(new Uint8Array(size).fill(1, -1)))).toBe('INVALID_KEY');
      }
    });

    it('refuses points off the curve, at infinity, out of range or malformed', () => {
      const small = pointFrom(1n);
      const good = encode(small);
      let missing = 1n;
      while (pointFrom(missing).x === missing) missing++;
      const bad = [
        Uint8Array.of(),
        Uint8Array.of(0),
        pointBytes(curve, 0n, 0n),
        pointBytes(curve, small.x, small.y + 1n),
        pointBytes(curve, small.x + p, small.y),
        pointBytes(curve, small.x, small.y + p),
        Uint8Array.of(2, ...bytesOf(small.x + p, curve.fieldSize)),
        Uint8Array.of(3, ...bytesOf(missing, curve.fieldSize)),
        ...[0, 2, 5, 6, 7].map((prefix) => good.with(0, prefix)),
        good.subarray(2),
        good.subarray(0, 1 + curve.fieldSize),
        Uint8Array.of(...good, 0),
      ];
      expect(curve.publicKey(good).toBytes(UNCOMPRESSED)).toEqual(good);
      for (const bytes of bad) {
        expect([errorCode(() => curve.publicKey(bytes)), errorCode(() => key.agree(bytes))]).toEqual([
          'INVALID_KEY',
          'INVALID_KEY',
        ]);
      }
    });

    it('multiplies by scalars at the ends of the range and of the windows', () => {
      const top = 1n << BigInt(n.toString(2).length - 1);
      const repeating = (digit, width) => ((top / (2n ** width - 1n)) * digit) % n;
      const scalars = [1n, 2n, 16n, 17n, 32n, 33n, 64n, top - 1n, top, n / 2n, n - 64n, n - 32n, n - 2n, n - 1n];
      const other = pointFrom(0n);
      for (const scalar of [...scalars, repeating(16n, 5n), repeating(32n, 6n)]) {
        const scalarKey = privateKeyOf(curve, scalar);
        expect(scalarKey.publicKey.toBytes(UNCOMPRESSED)).toEqual(encode(timesG(scalar)));
        expect(scalarKey.agree(encode(other))).toEqual(bytesOf(other.multiplyUnsafe(scalar).x, curve.fieldSize));
      }
    });

    it('tweaks to the same point, to a double and to infinity', () => {
      const tweak = (number) => bytesOf(number, curve.scalarSize);
      for (const t of [0n, 1n, d, n - 1n, n - d + 1n]) {
        expect(key.addTweak(tweak(t)).toBytes()).toEqual(tweak((d + t) % n));
        expect(key.publicKey.addTweak(tweak(t)).toBytes(UNCOMPRESSED)).toEqual(encode(timesG(d + t)));
      }
      for (const either of [key, key.publicKey]) {
        expect(errorCode(() => either.addTweak(tweak(n - d)))).toBe('INVALID_KEY');
        expect(errorCode(() => either.addTweak(tweak(n)))).toBe('INVALID_ARGUMENT');
        expect(errorCode(() => either.addTweak(Uint8Array.of(1)))).toBe('INVALID_ARGUMENT');
      }
    });

    // Verifying adds u · G and v · Q, here with v · Q = w · G. A short u meets the other term in one addition.
    it.each([
      ['doubles', 5n, 5n],
      ['doubles a long term', n / 3n, n / 3n],
      ['doubles on the way', 5n + (7n << 60n), 5n],
      ['passes through infinity', 5n + (7n << 60n), -5n],
      ['has no multiple of G', 0n, 9n],
      ['has v = 1', 3n, d],
      ['has v = n − 1', 3n, -d],
      ['has a v whose carry crosses every segment', 3n, ((1n << BigInt(n.toString(2).length - 9)) - 1n) * d],
    ])('verifies a sum that %s', (_, u, w) => {
      const r = timesG(u + w).x % n;
      const s = Fn.div(Fn.mul(r, d), Fn.create(w));
      const digest = digestOf(curve, Fn.mul(u, s));
      expect(verdicts(rawSignature(curve, r, s), digest)).toEqual([true, true]);
      expect(verdicts(rawSignature(curve, r, Fn.add(s, 1n)), digest)).toEqual([false, false]);
    });

    it('refuses a sum that cancels, and recovers no key at infinity', () => {
      const { x, y } = timesG(3n);
      const r = x % n;
      expect(verdicts(rawSignature(curve, r, 1n), digestOf(curve, Fn.mul(r, n - d)))).toEqual([false, false]);
      const signature = Uint8Array.of(...rawSignature(curve, r, 2n), Number(y % 2n));
      expect(errorCode(() => curve.recover(signature, digestOf(curve, 6n)))).toBe('INVALID_FORMAT');
    });

    it('handles an R whose x is n or more, where the field has room for one', () => {
      const digest = curve.hash(MESSAGE);
      if (p < n) {
        const signature = key.sign(MESSAGE, { format: 'recoverable' });
        return expect(errorCode(() => curve.recover(signature.with(-1, 2), digest))).toBe('INVALID_FORMAT');
      }
      const R = pointFrom(n + 1n);
      const [r, s] = [R.x - n, 12_345n];
      const e = numberOf(digest) >> BigInt(Math.max(0, 8 * digest.length - n.toString(2).length));
      const signer = curve.publicKey(encode(R.multiplyUnsafe(s).subtract(timesG(e)).multiplyUnsafe(Fn.inv(r))));
      const recoverable = Uint8Array.of(...rawSignature(curve, r, s), 2);
      expect(signer.verify(rawSignature(curve, r, s), MESSAGE)).toBe(true);
      expect(signer.verify(rawSignature(curve, R.x, s), MESSAGE)).toBe(false);
      expect(signer.verify(recoverable, MESSAGE, { format: 'recoverable' })).toBe(true);
      expect(signer.verify(recoverable.with(-1, 0), MESSAGE, { format: 'recoverable' })).toBe(false);
      expect(curve.recover(recoverable, digest).equals(signer)).toBe(true);
    });

    it.each([
      ['one byte', Uint8Array.of(0x81)],
      ['one byte short of n', patternBytes(curve.scalarSize + 199).subarray(200)],
      ['far longer than n', patternBytes(400).subarray(200)],
      ['longer than n, with leading zeros', patternBytes(100).fill(0, 0, 3)],
      ['zeros', new Uint8Array(32)],
      ['ones, which exceed n', new Uint8Array(80).fill(0xff)],
      ['n itself', digestOf(curve, n)],
    ])('reads the leftmost bits of a digest of %s', (_, digest) => {
      const e = numberOf(digest) >> BigInt(Math.max(0, 8 * digest.length - n.toString(2).length));
      const signature = key.signDigest(digest);
      const [r, s] = [signature.subarray(0, curve.scalarSize), signature.subarray(curve.scalarSize)].map(numberOf);
      expect(timesG(Fn.div(Fn.create(e + r * d), s)).x % n).toBe(r);
      expect(key.publicKey.verifyDigest(signature, digest)).toBe(true);
    });
  });

  describe('DER', () => {
    // This signature's r needs a sign byte, and its s does not.
    const key = privateKeyOf(p256, 'c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721');
    const raw = key.sign('test');
    const [r, s] = [[0, ...raw.subarray(0, 32)], [...raw.subarray(32)]];
    const element = (tag, ...content) => [tag, content.length, ...content];
    const sequence = (...fields) => element(0x30, ...fields.flat());
    const integer = (content) => element(2, ...content);
    const good = sequence(integer(r), integer(s));
    const verify = (bytes) => key.publicKey.verify(Uint8Array.from(bytes), 'test', { format: 'der' });

    it('is written in the shortest form', () => {
      expect([r[1] >= 0x80, s[0] > 0 && s[0] < 0x80]).toEqual([true, true]);
      expect([...key.sign('test', { format: 'der' })]).toEqual(good);
      expect(verify(good)).toBe(true);
    });

    it.each(
      Object.entries({
        'a padded r': sequence(integer([0, ...r]), integer(s)),
        'a padded s': sequence(integer(r), integer([0, ...s])),
        'a negative r': sequence(integer(r.slice(1)), integer(s)),
        'an r past 256 bits': sequence(integer(r.with(0, 1)), integer(s)),
        'an empty integer': sequence(integer([]), integer(s)),
        'a zero': sequence(integer(r), integer([0])),
        'a long length': [0x30, 0x81, ...good.slice(1)],
        'a long length of an integer': sequence([2, 0x81, r.length, ...r], integer(s)),
        'an indefinite length': [0x30, 0x80, ...good.slice(2), 0, 0],
        'a trailing byte': [...good, 0],
        'a third field': sequence(integer(r), integer(s), [5, 0]),
        'one field': sequence(integer(r)),
        'a SET': good.with(0, 0x31),
        'a missing byte': good.slice(0, -1),
        nothing: [],
        'the raw form': raw,
      }),
    )('with %s is false', (_, bytes) => expect(verify(bytes)).toBe(false));
  });
});
