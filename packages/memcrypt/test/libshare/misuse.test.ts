import { errorCode } from '@x-tools/testkit';
import {
  deriveCertificate,
  readEnvelopeHeader,
  shdecrypt,
  shencode,
  shencodeText,
  shencrypt,
  ShKey,
  verifyEnvelope,
} from '@x/memcrypt/libshare';
import { setEngines } from '@x/types';
import { expect, it, onTestFinished } from 'vitest';

const envelope = shencrypt('ecdsa256k', 'data', 'secret');

it.each([
  () => shencrypt('sha256', 'data', 'secret', { context: 'row 1' }),
  () => shencrypt('sha256', 'data', 'secret', { aad: 'row 1' }),
  () => shencrypt('sha256', 'data', 'secret', { expiresAt: new Date() }),
  () => shdecrypt(envelope, 'secret', { context: 'row 1' }),
  () => shencode('data', ShKey.blank(), 'row 1'),
  () => shencodeText('text', ShKey.random()),
  () => verifyEnvelope(envelope, 'secret'),
  () => deriveCertificate({ algorithm: 'sha256', subject: 'ada' }, 'secret'),
])('refuses %s', (call) => expect(errorCode(call)).toBe('INVALID_ARGUMENT'));

it('takes a header as options or as a template, and what map passes', () => {
  const header = readEnvelopeHeader(envelope);
  expect(shencrypt('ecdsa256k', 'data', 'secret', header)).toEqual(envelope);
  expect(readEnvelopeHeader(deriveCertificate(header, 'secret')).serial).toEqual(header.serial);
  expect(verifyEnvelope(shencrypt('sha256', 'data', 'secret', { id: 7 }))).toBe(true);
  expect([envelope].map(verifyEnvelope)).toEqual([true]);
  expect(['text'].map(shencodeText)[0].encoded).toEqual(shencodeText('text').encoded);
});

it('does not call a sound envelope altered when strict forbids the engine', () => {
  onTestFinished(() => setEngines());
  setEngines(['native'], { strict: true });
  expect([() => verifyEnvelope(envelope), () => shdecrypt(envelope, 'secret')].map(errorCode)).toEqual([
    'UNSUPPORTED',
    'UNSUPPORTED',
  ]);
});
