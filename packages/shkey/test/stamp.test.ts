import { runInNewContext } from 'node:vm';
import { stampFromDate, stampFromUnix, stampToDate, stampToUnix } from '@x/shkey';
import { errorCode, fromHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';

const EPOCH = Date.UTC(2000, 0);

afterEach(() => vi.useRealTimers());

it('keeps every millisecond', () => {
  const times = fc.oneof(
    fc.integer({ min: 1, max: 5000 }),
    fc.integer({ min: 1, max: 2 ** 42 }),
    fc.integer({ min: 1, max: 2 ** 52 }),
  );
  fc.assert(
    fc.property(
      times,
      (elapsed) => stampToDate(stampFromDate(new Date(EPOCH + elapsed))).getTime() === EPOCH + elapsed,
    ),
    { numRuns: 3000 },
  );
});

it('gives the undefined stamp up to 2000', () => {
  for (const time of [-1500, 0, EPOCH - 1, EPOCH]) expect(stampFromDate(new Date(time))).toEqual(new Uint8Array(8));
  expect(stampToDate(new Uint8Array(8))).toBeUndefined();
});

it('stamps the present by default, and a date from any realm', () => {
  vi.useFakeTimers({ now: EPOCH + 1500 });
  expect(stampFromDate()).toEqual(fromHex('010000000000000f'));
  expect(stampFromDate(runInNewContext(`new Date(${EPOCH + 1500})`))).toEqual(fromHex('010000000000000f'));
});

it('reads any 8 bytes as a valid date, or refuses them', () => {
  expect(errorCode(() => stampToUnix(fromHex('00ffffffffffffff')))).toBe('INVALID_FORMAT');
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 8, maxLength: 8 }), (stamp) => {
      const code = errorCode(() => expect(stampToDate(stamp)?.getTime()).not.toBeNaN());
      expect([undefined, 'INVALID_FORMAT']).toContain(code);
    }),
  );
});

it('refuses what is not a time', () => {
  for (const action of [
    () => stampFromDate(new Date(NaN)),
    () => stampFromDate(Date.now()),
    () => stampFromUnix(1.5),
    () => stampToUnix(new Uint8Array(7)),
  ]) {
    expect(errorCode(action)).toBe('INVALID_ARGUMENT');
  }
});
