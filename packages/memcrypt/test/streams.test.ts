import * as memcrypt from '@x/memcrypt';
import { headerReader, prepareMessage } from '@x/memcrypt/hazmat';
import { arbitraryCuts, byteContainers, patternBytes, rejectionCode, splitAt } from '@x-tools/testkit';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';
import { flipBit, referenceEncrypt, referencePasswordEncrypt, same } from './reference.js';

const key = patternBytes(32);
const plaintext = patternBytes(600_000);

async function collect(pieces, pair, received = []) {
  for await (const chunk of ReadableStream.from(pieces).pipeThrough(pair)) received.push(chunk);
  return Buffer.concat(received);
}

describe.each(['node:crypto', 'WebCrypto'])('streams on %s', (engine) => {
  let encryptStream, decryptStream, spy;

  beforeAll(async () => {
    // A fresh copy of the libraries, which finds no module of Node, as in a browser.
    if (engine === 'WebCrypto') vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined);
    vi.resetModules();
    ({ encryptStream, decryptStream } = await import('@x/memcrypt'));
    spy = vi.spyOn(crypto.subtle, 'decrypt');
  });
  afterAll(() => void vi.restoreAllMocks());

  it('writes and reads the format, for any length and split', async () => {
    const length = fc.oneof(fc.constantFrom(0, 1, 16_383, 16_384, 16_385, 32_768, 600_000), fc.nat(70_000));
    await fc.assert(
      fc.asyncProperty(length, arbitraryCuts, fc.constantFrom(16, 32), async (size, cuts, keySize) => {
        const [text, options] = [plaintext.subarray(0, size), { key: key.subarray(0, keySize), context: 'c' }];
        const sealed = await collect(splitAt(text, cuts), encryptStream(options));
        expect(same(sealed, referenceEncrypt(options.key, sealed.subarray(0, 24), text, Buffer.from('c')))).toBe(true);
        expect(same(await collect(splitAt(sealed, cuts), decryptStream(options)), text)).toBe(true);
      }),
      { numRuns: 30 },
    );
    expect(spy.mock.calls.length > 0).toBe(engine === 'WebCrypto');
  });

  it('does so under a password, whose header it reads itself', async () => {
    const fractions = [];
    const options = { password: 'pässword', logN: 4, onProgress: (fraction) => fractions.push(fraction) };
    const sealed = await collect([plaintext], encryptStream(options));
    expect([same(sealed, referencePasswordEncrypt('pässword', sealed, plaintext)), fractions.at(-1)]).toEqual([
      true,
      1,
    ]);
    for (const cuts of [[], [1, 26, 27, 28, 82, 83, 84]]) {
      expect(same(await collect(splitAt(sealed, cuts), decryptStream(options)), plaintext)).toBe(true);
    }
    const codeOf = (pieces, other) => rejectionCode(collect(pieces, decryptStream({ ...options, ...other })));
    expect(await codeOf([sealed], { password: 'other' })).toBe('WRONG_KEY');
    expect(await codeOf([sealed], { maxMemory: 100 })).toBe('LIMIT_EXCEEDED');
    expect(await codeOf([plaintext])).toBe('INVALID_FORMAT');
    expect(await codeOf([plaintext.subarray(0, 3)])).toBe('INVALID_FORMAT');
    for (const cut of [0, 5, 27, 82, 83]) expect(await codeOf([sealed.subarray(0, cut)])).toBe('AUTHENTICATION_FAILED');
  });

  it('releases nothing from a damaged chunk on, and refuses every cut', async () => {
    const sealed = memcrypt.encrypt(key, plaintext);
    const received = [];
    const opening = collect([flipBit(sealed, 56 + 20 * 16_400)], decryptStream({ key }), received);
    expect(await rejectionCode(opening)).toBe('AUTHENTICATION_FAILED');
    const released = Buffer.concat(received);
    expect([released.length <= 20 * 16_384, same(released, plaintext.subarray(0, released.length))]).toEqual([
      true,
      true,
    ]);
    for (const cut of [0, 55, 56, 56 + 16_400, 56 + 16_415, sealed.length - 1]) {
      expect(await rejectionCode(collect([sealed.subarray(0, cut)], decryptStream({ key })))).toBe(
        'AUTHENTICATION_FAILED',
      );
    }
    expect(await rejectionCode(collect([sealed], decryptStream({ key, context: 'c' })))).toBe('WRONG_KEY');
  });

  it('takes any container or text, and copies its key at once', async () => {
    const text = plaintext.subarray(0, 40_000);
    for (const [name, container] of byteContainers(text)) {
      const ownKey = key.slice();
      const pair = encryptStream({ key: ownKey });
      ownKey.fill(0);
      const opened = memcrypt.decrypt(key, await collect(['é', container], pair));
      expect(same(opened, Buffer.concat([Buffer.from('é'), text])), name).toBe(true);
    }
    for (const pieces of [[5], ['\ud83d', '\ude00']]) {
      expect(await rejectionCode(collect(pieces, encryptStream({ key })))).toBe('INVALID_ARGUMENT');
    }
  });

  it('fails when its signal aborts, even while it waits for input', async () => {
    const controller = new AbortController();
    const reading = encryptStream({ key, signal: controller.signal }).readable.getReader().read();
    controller.abort('stop');
    await expect(reading).rejects.toBe('stop');
    await expect(collect([plaintext], decryptStream({ password: 'p', signal: controller.signal }))).rejects.toBe(
      'stop',
    );
  });
});

it('a password call stops for its signal, before scrypt or during it', async () => {
  await expect(memcrypt.encryptWithPassword('p', 'x', { signal: AbortSignal.abort('early') })).rejects.toBe('early');
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort('late') };
  await expect(memcrypt.passwordEncryptor('p', options)).rejects.toBe('late');
});

describe('the hazmat calls', () => {
  it('start only one message under a salt', async () => {
    const prepared = prepareMessage({ key });
    await prepared.create();
    expect(await rejectionCode(prepared.create())).toBe('INVALID_STATE');
  });

  it('never try a key that they have wiped', () => {
    const reader = headerReader({ key });
    reader.take(memcrypt.encrypt(new Uint8Array(32), 'forged'));
    expect(() => reader.open()).toThrow(expect.objectContaining({ code: 'WRONG_KEY' }));
    expect(() => reader.open()).toThrow(expect.objectContaining({ code: 'INVALID_STATE' }));
  });
});
