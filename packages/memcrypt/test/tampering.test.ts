import { decrypt, decryptInPlace, decryptor, encrypt, openReader } from '@x/memcrypt';
import { describeEachEngine, errorCode, patternBytes, rejectionCode } from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { flipBit, same } from './reference.js';

const key = patternBytes(32);
const plaintext = patternBytes(2 * 16_384 + 100);
const chunkStart = (index) => 56 + 16_400 * index;

/** Every way of reading gives `code`, and nothing but the plaintext of the first `soundChunks` chunks. */
async function expectRefusal(code, ciphertext, { soundChunks = 0, secret = key, context } = {}) {
  expect(errorCode(() => decrypt(secret, ciphertext, { context }))).toBe(code);

  const buffer = Uint8Array.from(ciphertext);
  expect(errorCode(() => decryptInPlace(secret, buffer, { context }))).toBe(code);
  expect(same(buffer, ciphertext), 'the buffer is as it was').toBe(true);

  const transform = decryptor(secret, { context });
  const released = [];
  const stream = () => {
    for (let at = 0; at < ciphertext.length; at += 5000)
      released.push(transform.update(ciphertext.subarray(at, at + 5000)));
    transform.final();
  };
  expect(errorCode(stream)).toBe(code);
  expect(same(Buffer.concat(released), plaintext.subarray(0, soundChunks * 16_384))).toBe(true);
  expect(errorCode(() => transform.final())).toBe('INVALID_STATE');

  expect(await rejectionCode(openReader(secret, ciphertext, { context }).then((reader) => reader.read()))).toBe(code);
}

describeEachEngine('a damaged message', () => {
  const ciphertext = encrypt(key, plaintext);
  const part = (from, to) => ciphertext.subarray(chunkStart(from), chunkStart(to));
  const header = ciphertext.subarray(0, 56);

  it('is WRONG_KEY under another key, variant or context', async () => {
    await expectRefusal('WRONG_KEY', ciphertext, { secret: flipBit(key, 31) });
    await expectRefusal('WRONG_KEY', ciphertext, { secret: key.subarray(0, 16) });
    await expectRefusal('WRONG_KEY', ciphertext, { context: '\0' });
  });

  it('is WRONG_KEY with any byte of the header altered', async () => {
    for (let position = 0; position < 56; position++) await expectRefusal('WRONG_KEY', flipBit(ciphertext, position));
  });

  it('fails with a bit flipped in any chunk or tag', async () => {
    for (const index of [0, 1, 2]) {
      const end = Math.min(chunkStart(index + 1), ciphertext.length);
      for (const position of [chunkStart(index), end - 17, end - 16, end - 1]) {
        await expectRefusal('AUTHENTICATION_FAILED', flipBit(ciphertext, position), { soundChunks: index });
      }
    }
  });

  it('fails with chunks swapped, repeated, dropped or taken from another message', async () => {
    const foreign = encrypt(key, plaintext).subarray(chunkStart(1), chunkStart(2));
    for (const [soundChunks, parts] of [
      [0, [part(1, 2), part(0, 1), part(2, 3)]],
      [1, [part(0, 1), part(0, 1), part(2, 3)]],
      [1, [part(0, 1), part(2, 3)]],
      [1, [part(0, 1), foreign, part(2, 3)]],
    ]) {
      await expectRefusal('AUTHENTICATION_FAILED', Buffer.concat([header, ...parts]), { soundChunks });
    }
  });

  it('fails when cut at or near any boundary', async () => {
    const nearBoundaries = [0, 1, 2].flatMap((index) => [-1, 0, 1, 15, 16, 17].map((by) => chunkStart(index) + by));
    for (const length of [0, 1, 24, ...nearBoundaries, ciphertext.length - 1]) {
      const soundChunks = Math.max(0, Math.floor((length - 56) / 16_400));
      await expectRefusal('AUTHENTICATION_FAILED', ciphertext.subarray(0, length), { soundChunks });
    }
  });

  it('fails with bytes added', async () => {
    for (const extra of [1, 16, 16_400 - 116, 16_400]) {
      await expectRefusal('AUTHENTICATION_FAILED', Buffer.concat([ciphertext, Buffer.alloc(extra)]), {
        soundChunks: 2,
      });
    }
  });
});

it('refuses a message cut at every point', () => {
  const ciphertext = encrypt(key, patternBytes(16_384 + 20));
  const codes = new Set();
  for (let length = 0; length < ciphertext.length; length++) {
    codes.add(errorCode(() => decrypt(key, ciphertext.subarray(0, length))));
  }
  expect([...codes]).toEqual(['AUTHENTICATION_FAILED']);
});
