import { decryptWithPassword, encryptWithPassword, passwordDecryptor, passwordEncryptor } from '@x/memcrypt';
import { describeEachEngine, errorCode, feed, NOT_BYTES, patternBytes, rejectionCode, toHex } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { flipBit, referencePasswordEncrypt, same } from './reference.js';

const CHEAP = { logN: 4, r: 2, p: 3 };
const plaintext = patternBytes(20_000);

describeEachEngine(
  'password mode',
  () => {
    it('writes and reads the format, in one call and streaming', async () => {
      const options = { ...CHEAP, context: 'backup' };
      const streamed = feed(await passwordEncryptor('pässword', options), [plaintext]);
      for (const ciphertext of [streamed, await encryptWithPassword('pässword', plaintext, options)]) {
        expect(Buffer.from(ciphertext).toString('latin1', 0, 11)).toBe('xcrypto\x01\x04\x02\x03');
        expect(same(ciphertext, referencePasswordEncrypt('pässword', ciphertext, plaintext, 'backup'))).toBe(true);
        expect(same(await decryptWithPassword('pässword', ciphertext, options), plaintext)).toBe(true);
        const transform = await passwordDecryptor('pässword', ciphertext.subarray(0, 27), options);
        expect(same(feed(transform, [ciphertext.subarray(27)]), plaintext)).toBe(true);
      }
    });

    it('leaves the event loop free, at the default cost of 17, 8, 1', async () => {
      let turns = 0;
      const timer = setInterval(() => turns++, 1);
      const ciphertext = await encryptWithPassword('password', '').finally(() => clearInterval(timer));
      expect([...ciphertext.subarray(8, 11)]).toEqual([17, 8, 1]);
      expect(turns).toBeGreaterThan(2);
    });
  },
  ['native', 'js'],
);

describe('a long message under a password', () => {
  it.each(['encrypting', 'decrypting'])('can be aborted after scrypt, while %s', async (direction) => {
    const long = new Uint8Array(2 ** 28);
    const [call, input] =
      direction === 'encrypting'
        ? [encryptWithPassword, long]
        : [decryptWithPassword, await encryptWithPassword('p', long, CHEAP)];
    const controller = new AbortController();
    const onProgress = (done) => done === 1 && setImmediate(() => controller.abort());
    const outcome = call('p', input, { ...CHEAP, onProgress, signal: controller.signal });
    await expect(outcome).rejects.toMatchObject({ name: 'AbortError' });
  });
});

describe('passwords', () => {
  it('are composed however many marks they have, and open with limits of Infinity', async () => {
    const password = `a${'\u0301\u0316'.repeat(1000)}`;
    const ciphertext = await encryptWithPassword(password, 'a', CHEAP);
    expect(same(ciphertext, referencePasswordEncrypt(password.normalize(), ciphertext, Buffer.from('a')))).toBe(true);
    const limits = { maxMemory: Infinity, maxParallelism: Infinity };
    expect(toHex(await decryptWithPassword(password, ciphertext, limits))).toBe('61');
  });

  it('are the same with é as one code point or two, and as the bytes of the first', async () => {
    const ciphertext = await encryptWithPassword('cafe\u0301', 'a', CHEAP);
    expect(same(ciphertext, referencePasswordEncrypt('caf\u00e9', ciphertext, Buffer.from('a')))).toBe(true);
    expect(toHex(await decryptWithPassword(Buffer.from('caf\u00e9'), ciphertext))).toBe('61');
  });

  it('must be text or bytes, and not empty', async () => {
    for (const password of [...NOT_BYTES, 'a\uD800', '', new Uint8Array(0)]) {
      expect(await rejectionCode(encryptWithPassword(password, 'a', CHEAP))).toBe('INVALID_ARGUMENT');
      expect(await rejectionCode(passwordEncryptor(password, CHEAP))).toBe('INVALID_ARGUMENT');
    }
  });

  it('may be overwritten, with the data and the context, while scrypt runs', async () => {
    const inputs = ['password', 'data', 'context'].map((text) => Buffer.from(text));
    const encrypting = encryptWithPassword(inputs[0], inputs[1], { ...CHEAP, context: inputs[2] });
    for (const input of inputs) input.fill(0);
    const ciphertext = await encrypting;
    const decrypting = decryptWithPassword('password', ciphertext, { context: 'context' });
    ciphertext.fill(0);
    expect(Buffer.from(await decrypting).toString()).toBe('data');
  });
});

describe('the header', () => {
  const make = () => encryptWithPassword('password', 'a', CHEAP);
  const open = (ciphertext, options) => rejectionCode(decryptWithPassword('password', ciphertext, options));
  const withCost = async (...cost) => {
    const ciphertext = await make();
    ciphertext.set(cost, 8);
    return ciphertext;
  };

  it('binds the password, the context, the cost and the salts', async () => {
    const ciphertext = await make();
    expect(await rejectionCode(decryptWithPassword('Password', ciphertext))).toBe('WRONG_KEY');
    expect(await open(ciphertext, { context: 'other' })).toBe('WRONG_KEY');
    for (let at = 8; at < 27 + 56; at++)
      expect(await open(flipBit(ciphertext, at)), `byte ${at}`).toBe(at === 9 ? 'INVALID_FORMAT' : 'WRONG_KEY');
    const transform = await passwordDecryptor('Password', ciphertext.subarray(0, 27));
    expect(errorCode(() => transform.update(ciphertext.subarray(27, 83)))).toBe('WRONG_KEY');
  });

  it('is INVALID_FORMAT with bad magic or a cost that scrypt does not define', async () => {
    const ciphertext = await make();
    for (let at = 0; at < 8; at++) expect(await open(flipBit(ciphertext, at))).toBe('INVALID_FORMAT');
    for (const cost of [
      [0, 8, 1],
      [17, 0, 1],
      [255, 8, 0],
      [16, 1, 1],
    ]) {
      expect(await open(await withCost(...cost))).toBe('INVALID_FORMAT');
    }
  });

  it('is refused past the limits, which options move', async () => {
    for (const cost of [
      [21, 8, 1],
      [20, 9, 1],
      [255, 255, 255],
      [4, 1, 17],
    ]) {
      const ciphertext = await withCost(...cost);
      expect(await open(ciphertext)).toBe('LIMIT_EXCEEDED');
      expect(await rejectionCode(passwordDecryptor('password', ciphertext.subarray(0, 27)))).toBe('LIMIT_EXCEEDED');
    }
    expect(await open(await make(), { maxMemory: 4095 })).toBe('LIMIT_EXCEEDED');
    expect(await open(await make(), { maxMemory: 4096 })).toBeUndefined();
    expect(
      await open(await encryptWithPassword('password', '', { logN: 4, p: 17 }), { maxParallelism: 17 }),
    ).toBeUndefined();
    expect(await open(await make(), { maxMemory: NaN })).toBe('INVALID_ARGUMENT');
  });

  it('is AUTHENTICATION_FAILED when cut anywhere', async () => {
    const ciphertext = await make();
    for (let length = 0; length < ciphertext.length; length++) {
      expect(await open(ciphertext.subarray(0, length))).toBe('AUTHENTICATION_FAILED');
    }
    expect(await rejectionCode(passwordDecryptor('password', ciphertext))).toBe('INVALID_ARGUMENT');
  });

  it('is never written with a cost that cannot be read', async () => {
    for (const cost of [{ logN: 0 }, { r: 256 }, { p: 1.5 }, { logN: '17' }, { logN: 16, r: 1 }]) {
      expect(await rejectionCode(encryptWithPassword('password', '', cost))).toBe('INVALID_ARGUMENT');
    }
    expect(await rejectionCode(encryptWithPassword('password', '', { logN: 40 }))).toBe('LIMIT_EXCEEDED');
  });
});
