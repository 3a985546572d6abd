import { errorCode } from '@x-tools/testkit';
import { encodeShr56, shcrc, ShKey, shr224, shr224Expand, shr224Hmac } from '@x/shkey';
import { setEngines } from '@x/types';
import { expect, it, onTestFinished } from 'vitest';

it.each([
  () => ShKey.fromData('616263', 'hex'),
  () => ShKey.shr160('a', 'b'),
  () => ShKey.random('seed'),
  () => ShKey.shr160('a').verifyShr160('other data'),
  () => ShKey.blank().toBytes('hex'),
  () => shcrc('a', 'b'),
  () => shr224('a', 'b'),
  () => shr224.create('key'),
  () => shr224Hmac('key', 'a', 'b'),
  () => shr224Hmac.create('key', 'a'),
  () => shr224Expand(shr224(''), 32, 'info'),
  () => encodeShr56(new Uint8Array(4), new Uint8Array(4)),
])('refuses the surplus argument of %s', (call) => expect(errorCode(call)).toBe('INVALID_ARGUMENT'));

it("takes what map passes, and 'utf8'", () => {
  for (const call of [shcrc, shr224])
    expect([...['abcd'].map(call), call('abcd', 'utf8')]).toEqual([call('abcd'), call('abcd')]);
  expect(['abcd'].map(ShKey.fromData)[0].equals(ShKey.fromData('abcd'))).toBe(true);
});

it('refuses to fall to js under strict', () => {
  onTestFinished(() => setEngines());
  setEngines(['native'], { strict: true });
  expect([() => shr224(''), () => shr224.create()].map(errorCode)).toEqual(['UNSUPPORTED', 'UNSUPPORTED']);
});
