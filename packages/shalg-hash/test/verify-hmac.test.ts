import { createHmac } from 'node:crypto';
import { verifyHmac } from '@x/shalg-hash';
import { sha256 } from '@x/sph-sha2';
import { errorCode } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HASHES } from './hashes.js';

// This tag has a + and a / in base64, so its two alphabets differ.
const BODY = Array.from({ length: 50 }, (_, id) => `{"id":${id}}`).find((body) =>
  /\+.*\//.test(createHmac('sha256', 'secret').update(body).digest('base64')),
);
const tag = createHmac('sha256', 'secret').update(BODY).digest();
const [inHex, inBase64, other] = [tag.toString('hex'), tag.toString('base64'), 'ab'.repeat(32)];
const check = (header, body = BODY) => verifyHmac(sha256, 'secret', body, header);

it.each([
  [tag],
  [inHex],
  [inHex.toUpperCase()],
  [`sha256=${inHex}`],
  [inBase64],
  [tag.toString('base64url')],
  [`t=1700000000,v1=${other},v1=${inHex}`],
  [`v1,${'A'.repeat(43)}= v1,${inBase64}`],
  [[other, inHex]],
])('finds the tag in %j', (header) => {
  expect([check(header), check(header, `${BODY} `)]).toEqual([true, false]);
});

it.each([[null], [undefined], [''], [[]], ['sha256='], [inHex.slice(0, -2)], [`${inHex}00`], [tag.subarray(0, 16)]])(
  'answers false for %j',
  (header) => expect(check(header)).toBe(false),
);

it('answers false for any other text, and for one changed digit', () => {
  const ofTagLength = fc.constantFrom(43, 64).chain((n) => fc.string({ unit: 'binary', minLength: n, maxLength: n }));
  fc.assert(fc.property(fc.oneof(fc.string(), ofTagLength), (header) => check(header) === false));
  for (let i = 0; i < 64; i++) {
    expect(check(inHex.slice(0, i) + (inHex[i] === '0' ? '1' : '0') + inHex.slice(i + 1))).toBe(false);
  }
});

it.each(HASHES.map((hash) => [hash.algorithm, hash]))('takes a tag of %s', (name, hash) => {
  const expected = createHmac(name.replace('-', '').replace('/', '-'), 'secret').update(BODY).digest();
  for (const form of ['hex', 'base64']) expect(verifyHmac(hash, 'secret', BODY, expected.toString(form))).toBe(true);
});

it("throws for the caller's own mistakes", () => {
  expect(errorCode(() => verifyHmac(sha256, '', BODY, inHex))).toBe('INVALID_KEY');
  expect(errorCode(() => verifyHmac(sha256, undefined, BODY, inHex))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => check(inHex, JSON.parse(BODY)))).toBe('INVALID_ARGUMENT');
  expect(errorCode(() => verifyHmac(sha256, 'secret', '1700000000', BODY, inHex))).toBe('INVALID_ARGUMENT');
});
