// Signatures at each edge of the rule for verifying. They are built with @noble/curves and judged by libsodium.
import { createHash } from 'node:crypto';
import { ed25519 as noble, ED25519_TORSION_SUBGROUP } from '@noble/curves/ed25519.js';
import { ed25519 } from '@x/curve25519';
import { concat } from '@x/types';
import { describeEachEngine, errorCode, fromHex } from '@x-tools/testkit';
import sodium from 'libsodium-wrappers';
import { expect, it } from 'vitest';
import { ORDER, P, toBytes, toNumber } from './support.js';

await sodium.ready;

const { BASE, ZERO } = noble.Point;
const TORSION = ED25519_TORSION_SUBGROUP.map((hex) => noble.Point.fromBytes(fromHex(hex)));
const OF_ORDER_EIGHT = TORSION.find((point) => !point.double().double().equals(ZERO));
const [SECRET, NONCE] = [ORDER / 3n, ORDER / 7n];
const SIGN_BIT = 2n ** 255n;

const times = (scalar, point = BASE) => point.multiplyUnsafe(scalar);
const [KEY, R] = [times(SECRET), times(NONCE)];

/** Signs under any encodings of the key and of R, trying messages until `suits` likes the hash. */
function build({
  key = KEY.toBytes(),
  r = R.toBytes(),
  secret = SECRET,
  nonce = NONCE,
  suits = () => true,
  raise = 0n,
}) {
  for (let i = 0; ; i++) {
    const message = `message ${i}`;
    const digest = toNumber(createHash('sha512').update(r).update(key).update(message).digest());
    const s = (nonce + digest * secret) % ORDER;
    if (suits(digest % ORDER, digest)) return { key, message, signature: concat(r, toBytes(s + raise)) };
  }
}

/** Every way to write a point of small order: with either sign, and with y + p where that fits. */
const SMALL_ORDER = TORSION.flatMap((point) => {
  const { y } = point.toAffine();
  const ys = y < 19n ? [y, y + P] : [y];
  return ys.flatMap((each) => [each, each + SIGN_BIT]).map((number) => ({ point, bytes: toBytes(number) }));
});
const MIXED_KEY = KEY.add(OF_ORDER_EIGHT).toBytes();
const vanishes = (h) => h % 8n === 0n;
/** With this hash, the part of small order in R cancels that of the mixed key. */
const cancels = (part) => (h) =>
  times(h % 8n, OF_ORDER_EIGHT)
    .add(part)
    .equals(ZERO);

const CASES = [
  ['a plain signature', true, [{}]],
  ['s raised by a multiple of the order', false, [1n, 2n, 8n, 14n].map((count) => ({ raise: count * ORDER }))],
  ['s with a high bit set', false, [253n, 254n, 255n].map((bit) => ({ raise: 1n << bit }))],
  ['a key of small order', false, SMALL_ORDER.map(({ bytes }) => ({ key: bytes, secret: 0n, suits: vanishes }))],
  [
    'an R of small order, though the equation holds',
    false,
    SMALL_ORDER.map(({ point, bytes }) => ({ key: MIXED_KEY, r: bytes, nonce: 0n, suits: cancels(point) })),
  ],
  ['an R with the other sign', false, [{ r: R.negate().toBytes() }]],
  ['an R that is off the curve, or whose y is above p', false, [2n, P + 3n].map((y) => ({ r: toBytes(y) }))],
  [
    'a mixed key and R, where the equation holds without the cofactor',
    true,
    TORSION.map((part) => ({ key: MIXED_KEY, r: R.add(part).toBytes(), suits: cancels(part) })),
  ],
  [
    'a mixed key, where only the reduced hash makes the equation hold',
    true,
    [{ key: MIXED_KEY, suits: (h, digest) => vanishes(h) && !vanishes(digest) }],
  ],
  [
    'a mixed key, where only the unreduced hash would',
    false,
    [{ key: MIXED_KEY, suits: (h, digest) => !vanishes(h) && vanishes(digest) }],
  ],
  [
    'a mixed key, where the equation needs the cofactor',
    false,
    [1n, 2n, 3n, 4n, 5n, 6n, 7n].map((rest) => ({ key: MIXED_KEY, suits: (h) => h % 8n === rest })),
  ],
  [
    'a mixed R, where the equation needs the cofactor',
    false,
    TORSION.filter((part) => !part.equals(ZERO)).map((part) => ({ r: R.add(part).toBytes() })),
  ],
].map(([name, valid, recipes]) => [name, valid, recipes.map(build)]);

/** The verdicts of a new key and of one that has its tables. A key that is refused verifies nothing. */
function verdicts({ key, message, signature }, uses) {
  if (errorCode(() => ed25519.publicKey(key)) === 'INVALID_KEY') return [false];
  const publicKey = ed25519.publicKey(key);
  return [...new Set(Array.from({ length: uses }, () => publicKey.verify(signature, message)))];
}

it.each(CASES)('libsodium judges %s as valid: %s', (_, valid, cases) => {
  for (const { key, message, signature } of cases) {
    expect(sodium.crypto_sign_verify_detached(signature, message, key)).toBe(valid);
  }
});

describeEachEngine(
  'the rule',
  (engine) => {
    it.each(CASES)('judges %s as valid: %s', (_, valid, cases) => {
      expect(ed25519.generateKey().publicKey.provider).toBe(engine);
      for (const each of cases) expect(verdicts(each, engine === 'wasm' ? 4 : 1)).toEqual([valid]);
    });

    it('takes as a key only the canonical form of a point that is not of small order', () => {
      const ys = Array.from({ length: 60 }, (_, i) => [BigInt(i), P + 18n - BigInt(i)]).flat();
      for (const bytes of ys.flatMap((y) => [y, y + SIGN_BIT]).map(toBytes)) {
        const isValid = noble.utils.isValidPublicKey(bytes, false) && !noble.Point.fromBytes(bytes).isSmallOrder();
        expect(errorCode(() => ed25519.publicKey(bytes))).toBe(isValid ? undefined : 'INVALID_KEY');
      }
    });
  },
  ['wasm', 'js'],
);
