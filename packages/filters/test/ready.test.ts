import { createCipheriv, createHmac, generateKeyPairSync, sign, verify } from 'node:crypto';
import { inspect } from 'node:util';
import { ByteQueue, MessageQueue } from '@x/bytequeue';
import { aes, gcm } from '@x/cipher-modes';
import { hex } from '@x/encoding';
import {
  authenticatedDecryptFilter,
  authenticatedEncryptFilter,
  channelSwitch,
  hashFilter,
  run,
  signFilter,
  verifyHashFilter,
  verifySignatureFilter,
} from '@x/filters';
import { p256 } from '@x/shalg-ecdsa';
import { hmac } from '@x/shalg-hash';
import { sha256, sha512 } from '@x/sph-sha2';
import { arbitraryCuts, arbitraryDamage, errorCode, patternBytes, splitAt, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byteByByte, feedFilter, join, recorder, sha256Hex, text } from './helpers.js';

const KEY = patternBytes(32);
const MESSAGE = patternBytes(100);
const macOf = (message) => new Uint8Array(createHmac('sha256', KEY).update(message).digest());
const TAG = macOf(MESSAGE);
const macVerifier = (options) => verifyHashFilter(hmac.create(sha256, KEY), options);

describe('hashFilter', () => {
  it('makes the HMAC of each message, and leaves its hasher alone', () => {
    const hasher = hmac.create(sha256, KEY);
    const filter = hashFilter(hasher);
    filter.put('abandoned').reset();
    hasher.update('elsewhere');
    expect([run(MESSAGE, filter), run('', filter)]).toEqual([TAG, macOf('')]);
    expect(hasher.digest()).toEqual(macOf('elsewhere'));
    expect(inspect(filter, { depth: null })).toMatch(/^\w+ \{\}$/);
  });

  it('sends the message and the digest to channels of their own', () => {
    const [body, digest] = [recorder(), new MessageQueue()];
    const filter = hashFilter(sha256, { putMessage: true, messageChannel: 'body', tagChannel: 'digest' });
    filter.attach(channelSwitch({ body, digest })).put('abc').messageEnd();
    expect([body.events, toHex(digest.getMessage())]).toEqual([['put abc', 'end'], sha256Hex('abc')]);
  });

  it('refuses bad arguments before any data', () => {
    const misuses = [
      () => hashFilter('sha256'),
      () => hashFilter(sha256, { tagLength: 33 }),
      () => hashFilter(sha256, { putMessage: 'false' }),
      () => verifyHashFilter(sha256, { tagLength: 9 }),
      () => verifyHashFilter(sha256, { releaseUnverified: 'false' }),
      () => verifyHashFilter(sha256, { tag: null }),
      () => signFilter(KEY),
      () => authenticatedEncryptFilter(hex.encoder()),
    ];
    expect(misuses.map(errorCode)).toEqual(misuses.map(() => 'INVALID_ARGUMENT'));
  });
});

describe('verifyHashFilter', () => {
  it('undoes hashFilter, with the defaults of both', () => {
    expect(run(MESSAGE, hashFilter(sha256, { putMessage: true }), verifyHashFilter(sha256))).toEqual(MESSAGE);
  });

  it.each([
    [{}, [MESSAGE, TAG]],
    [{ tagPosition: 'start' }, [TAG, MESSAGE]],
    [{ tagLength: 10 }, [MESSAGE, TAG.subarray(0, 10)]],
    [{ tag: TAG }, [MESSAGE]],
  ])('passes the message, however it is split, and nothing of a damaged one: case %#', (options, parts) => {
    const input = join(parts);
    const reused = macVerifier(options);
    fc.assert(
      fc.property(arbitraryCuts, arbitraryDamage(input), (cuts, damaged) => {
        expect([feedFilter(reused, splitAt(input, cuts)), reused.verified]).toEqual([MESSAGE, true]);
        fc.pre(toHex(damaged) !== toHex(input));
        const sink = recorder();
        const filter = macVerifier(options).attach(sink);
        expect(errorCode(() => filter.put(damaged).messageEnd())).toBe('AUTHENTICATION_FAILED');
        expect([filter.verified, sink.events]).toEqual([false, ['abort']]);
      }),
    );
  });

  it.each(['start', 'end'])('fails input that is shorter than a tag at the %s', (tagPosition) => {
    for (const length of [0, 10, 31]) {
      const input = macOf('').subarray(0, length);
      expect(errorCode(() => run(input, macVerifier({ tagPosition })))).toBe('AUTHENTICATION_FAILED');
    }
  });

  it('does not let the sender of a detached tag shorten it', () => {
    for (const tag of [TAG.subarray(0, 16), new Uint8Array(0)]) {
      expect(errorCode(() => run(MESSAGE, macVerifier({ tag })))).toBe('AUTHENTICATION_FAILED');
    }
  });

  it('holds data back even from a flush, up to its limit', () => {
    const filter = macVerifier({ maxHeldSize: 100 }).put(MESSAGE).put(TAG).flush();
    expect([errorCode(() => filter.flush({ hard: true })), filter.output.totalSize]).toEqual(['UNSUPPORTED', 0]);
    expect(filter.messageEnd().get()).toEqual(MESSAGE);
    expect(errorCode(() => filter.put(patternBytes(133)))).toBe('LIMIT_EXCEEDED');
    expect(filter.verified).toBeUndefined();
  });

  it('drops a bad message and goes on, if told not to throw', () => {
    const filter = macVerifier({ throwOnFailure: false });
    const verdictOn = (parts) => [feedFilter(filter, parts).length, filter.verified];
    expect(
      [
        [MESSAGE, TAG],
        [TAG, MESSAGE],
        [MESSAGE, TAG],
      ].map(verdictOn),
    ).toEqual([
      [100, true],
      [0, false],
      [100, true],
    ]);
  });
});

describe('signatures', () => {
  const theirs = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const ours = p256.privateKey(Buffer.from(theirs.privateKey.export({ format: 'jwk' }).d, 'base64url'));
  const keyOptions = { hash: sha512, format: 'der' };

  it('from signFilter verify in node:crypto', () => {
    const filter = signFilter(ours, { keyOptions });
    for (const message of [MESSAGE, new Uint8Array(0)]) {
      expect(verify('sha512', message, theirs.publicKey, feedFilter(filter, byteByByte(message)))).toBe(true);
    }
  });

  it('from node:crypto verify, detached or in the stream', () => {
    const tag = sign('sha512', MESSAGE, theirs.privateKey);
    const raw = sign('sha256', MESSAGE, { key: theirs.privateKey, dsaEncoding: 'ieee-p1363' });
    expect(run(MESSAGE, verifySignatureFilter(ours.publicKey, { tag, keyOptions }))).toEqual(MESSAGE);
    expect(run(join([MESSAGE, raw]), verifySignatureFilter(ours.publicKey, { tagLength: 64 }))).toEqual(MESSAGE);
    const other = () => run('other', verifySignatureFilter(ours.publicKey, { tag, keyOptions }));
    expect(errorCode(other)).toBe('AUTHENTICATION_FAILED');
  });

  it('need to be given, or their length', () => {
    expect(errorCode(() => verifySignatureFilter(ours.publicKey, {}))).toBe('INVALID_ARGUMENT');
  });

  it('are not taken as good on a promise', () => {
    const key = { createVerifier: () => ({ update() {}, verify: async () => false }) };
    expect(errorCode(() => run('a', verifySignatureFilter(key, { tag: TAG })))).toBe('AUTHENTICATION_FAILED');
  });
});

describe.each([16, 12])('authenticated encryption with a tag of %i bytes', (tagLength) => {
  const nonce = patternBytes(12);
  const reference = createCipheriv('aes-256-gcm', KEY, nonce, { authTagLength: tagLength }).setAAD(
    Buffer.from('header'),
  );
  const ciphertext = join([reference.update(MESSAGE), reference.final()]);
  const tag = new Uint8Array(reference.getAuthTag());
  const mode = () => gcm(aes(KEY), nonce, { tagLength });
  const withAad = (filter, aad = 'header') => {
    filter.channel('AAD').put(aad.slice(0, 2)).put(aad.slice(2)).messageEnd();
    return filter;
  };

  it('agrees with node:crypto', () => {
    expect(run(MESSAGE, withAad(authenticatedEncryptFilter(mode().encryptor())))).toEqual(join([ciphertext, tag]));
  });

  it('can send the tag and the associated data to channels', () => {
    const [aad, tags] = [new ByteQueue(), new ByteQueue()];
    const filter = authenticatedEncryptFilter(mode().encryptor(), { putAad: true, tagChannel: 'tag' });
    withAad(filter.attach(channelSwitch({ AAD: aad, tag: tags })));
    expect([feedFilter(filter, [MESSAGE]), tags.get(), text(aad.get())]).toEqual([ciphertext, tag, 'header']);
  });

  it.each([
    ['end', [ciphertext, tag]],
    ['start', [tag, ciphertext]],
  ])('decrypts with the tag at the %s, and gives nothing of a forgery', (tagPosition, parts) => {
    const filter = authenticatedDecryptFilter(() => mode().decryptor(), { tagPosition });
    expect([feedFilter(withAad(filter), byteByByte(join(parts))), filter.verified]).toEqual([MESSAGE, true]);
    for (const [aad, input] of [
      ['Header', join(parts)],
      ['header', tag.subarray(1)],
    ]) {
      expect(errorCode(() => feedFilter(withAad(filter.reset(), aad), [input]))).toBe('AUTHENTICATION_FAILED');
      expect([filter.verified, filter.output.totalSize]).toEqual([false, 0]);
    }
  });

  it('can report a forgery without throwing', () => {
    const filter = authenticatedDecryptFilter(() => mode().decryptor(), { throwOnFailure: false });
    expect([run(join([ciphertext, tag]), filter).length, filter.verified]).toEqual([0, false]);
    expect([run(join([ciphertext, tag]), withAad(filter)), filter.verified]).toEqual([MESSAGE, true]);
  });

  it('refuses other channels, late associated data, and a second message under one nonce', () => {
    const create = () => authenticatedEncryptFilter(mode().encryptor());
    expect(errorCode(() => create().channel('aad'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => withAad(create().put('a')))).toBe('INVALID_STATE');
    expect(errorCode(() => create().put('a').messageEnd().reset().put('b'))).toBe('INVALID_STATE');
  });
});
