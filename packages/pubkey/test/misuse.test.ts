import { constants } from 'node:crypto';
import { errorCode, rejectionCode } from '@x-tools/testkit';
import { LucPrivateKey, XtrDomain } from '@x/pubkey';
import { sha512 } from '@x/sph-sha2';
import { setEngines } from '@x/types';
import { expect, it, onTestFinished } from 'vitest';
import { seeded } from './support.js';

const key = await LucPrivateKey.generate({ bits: 640, random: seeded('misuse') });
const domain = await XtrDomain.generate({ pBits: 64, qBits: 32, random: seeded('misuse') });
const { privateKey, publicKey } = domain.generateKeyPair();

it.each(
  Object.entries({
    'write label instead. What was encrypted under the wrong name opens with no label': () =>
      key.publicKey.encrypt('', { oaepLabel: 'row 1' }),
    'write hash instead': () => key.sign('text', { algorithm: 'SHA-512' }),
    'PKCS #1 v1.5 alone': () => key.sign('text', { padding: constants.RSA_PKCS1_PSS_PADDING }),
    'hash serves MGF1 too': () => key.publicKey.encrypt('', { mgf1Hash: sha512 }),
    'in the clear': () => key.toDer({ passphrase: 'sesame' }),
    'give the message to update': () => key.createSigner({}, 'text'),
    'through hkdf': () => domain.agree(privateKey, publicKey, { info: 'session' }),
    'give { random }': () => domain.generateKeyPair({ seed: 'repeatable' }),
  }),
)('says "%s"', (advice, call) => {
  expect(errorCode(call)).toBe('INVALID_ARGUMENT');
  expect(call).toThrow(advice);
});

it("refuses Node's names for the size of a key", async () => {
  expect(await rejectionCode(LucPrivateKey.generate({ modulusLength: 4096 }))).toBe('INVALID_ARGUMENT');
  expect(await rejectionCode(XtrDomain.generate({ primeLength: 1024 }))).toBe('INVALID_ARGUMENT');
});

it('takes a foreign option that asks for what the call does anyway', () => {
  const options = { oaepHash: 'sha256', mgf1Hash: 'SHA-256', padding: constants.RSA_PKCS1_OAEP_PADDING };
  expect(key.decrypt(key.publicKey.encrypt('a', options))).toEqual(Uint8Array.of(97));
  expect(key.sign('a', { algorithm: 'SHA256', padding: constants.RSA_PKCS1_PADDING })).toEqual(key.sign('a'));
});

it('refuses to fall to js under strict', () => {
  onTestFinished(() => setEngines());
  setEngines(['native'], { strict: true });
  expect([() => key.sign('text'), () => domain.publicKey(privateKey)].map(errorCode)).toEqual([
    'UNSUPPORTED',
    'UNSUPPORTED',
  ]);
});
