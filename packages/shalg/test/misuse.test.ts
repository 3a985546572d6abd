import { errorCode } from '@x-tools/testkit';
import {
  algorithm,
  decode,
  ShareHdKey,
  sharePin,
  shcr224,
  shcr224Salt,
  shcryptSha256,
  shdigest,
  shec,
  shhkdf,
  verifySharePin,
} from '@x/shalg';
import { sha256, sha512 } from '@x/sph-sha2';
import { expect, it } from 'vitest';

const SECRET = 'JBSWY3DPEHPK3PXP';
const scheme = algorithm('ecdsa256k');
const privateKey = scheme.privateKey('secret');

it.each(
  Object.entries({
    'write info instead. To get a key': () => shhkdf(sha256, 'secret', { length: 32, label: 'mac' }),
    'write rounds instead': () => shcr224Salt({ iterations: 5000 }),
    'saltText names the rounds': () => shcr224(shcr224Salt(), 'sesame', { rounds: 5000 }),
    'go in the setting': () => shcryptSha256('sesame', 'salt', { rounds: 10_000 }),
    'write hash instead': () => sharePin(SECRET, { algorithm: 'SHA256' }),
    'the secret fixes the digits': () => sharePin(SECRET, { digits: 8 }),
    'compare with sharePin': () => verifySharePin(0, SECRET, { window: 0 }),
    'write maxSize instead': () => decode('hex', '0000', { maxLength: 1 }),
    'the algorithm fixes the hash': () => scheme.sign(privateKey, 'data', { hash: sha512 }),
    'signatures have one form': () => shec('ecdsa256k').sign('01', 'data', { format: 'der' }),
    'with no salt': () => scheme.privateKey('secret', 'salt'),
    'privateKey(secret)': () => scheme.generatePrivateKey('seed'),
    'takes no passphrase': () => ShareHdKey.fromSeed('00', 'sesame'),
    'data is one piece': () => shdigest('a', 'b'),
  }),
)('says "%s"', (advice, call) => {
  expect(errorCode(call)).toBe('INVALID_ARGUMENT');
  expect(call).toThrow(advice);
});

it('takes a foreign or shared option that asks for what the call does anyway', () => {
  expect(sharePin(SECRET, { time: 59, digits: 6, step: 30, algorithm: 'sha1', window: 2 })).toBe(
    sharePin(SECRET, { time: 59 }),
  );
  expect(scheme.sign(privateKey, 'data', { hash: sha256, format: 'raw' })).toEqual(scheme.sign(privateKey, 'data'));
  const options = { rounds: 1001 };
  const salt = shcr224Salt(options);
  expect(shcr224(salt, 'sesame', options)).toBe(shcr224(salt, 'sesame'));
  expect(['secret'].map(scheme.privateKey)).toEqual([privateKey]);
});
