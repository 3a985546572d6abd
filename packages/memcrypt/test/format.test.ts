import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import {
  decrypt,
  decryptInPlace,
  decryptor,
  decryptText,
  encrypt,
  encryptedSize,
  encryptInPlace,
  encryptor,
  encryptText,
  generateKey,
} from '@x/memcrypt';
import {
  arbitraryCuts,
  byteContainers,
  describeEachEngine,
  describeVectors,
  errorCode,
  feed,
  fromHex,
  itKeepsTheTransformContract,
  NOT_BYTES,
  patternBytes,
  readVectorJson,
  splitAt,
  toHex,
  wasmMemoryHolds,
  withEngine,
} from '@x-tools/testkit';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { checkSecret } from '../src/key.js';
import { createMessage } from '../src/message.js';
import { referenceEncrypt, same } from './reference.js';

const key = patternBytes(32);
const salt = patternBytes(24).reverse();

afterEach(() => vi.restoreAllMocks());

function fixSalt(fixed) {
  vi.spyOn(crypto, 'getRandomValues').mockImplementation((bytes) => (bytes.set(fixed), bytes));
}

function inPlace(secret, plaintext, options) {
  const buffer = new Uint8Array(encryptedSize(plaintext.length));
  buffer.set(plaintext);
  return encryptInPlace(secret, buffer, plaintext.length, options);
}

describeEachEngine('Cobblestone', (engine) => {
  it('runs on that engine', () => {
    expect(createMessage(checkSecret(key, {})).cipher.provider).toBe(engine);
  });

  describeVectors('cobblestone.json', () => {
    it('is written and read byte for byte, by every call', () => {
      const { cases, digestOnly } = readVectorJson('standards/cobblestone.json');
      expect([cases.length, digestOnly.length]).toEqual([12, 2]);
      for (const vector of [...cases, ...digestOnly]) {
        const [secret, options] = [fromHex(vector.key), { context: fromHex(vector.context) }];
        const plaintext = patternBytes(vector.plaintextLength);
        fixSalt(fromHex(vector.salt));
        const written = [
          encrypt(secret, plaintext, options),
          inPlace(secret, plaintext, options),
          feed(encryptor(secret, options), [plaintext]),
        ];
        for (const ciphertext of written) {
          expect(createHash('sha256').update(ciphertext).digest('hex')).toBe(vector.ciphertextSha256);
        }
        expect(encryptedSize(vector.plaintextLength)).toBe(vector.ciphertextLength);
        const stored = vector.ciphertext ? Buffer.from(vector.ciphertext, 'base64') : written[0];
        expect(same(decrypt(secret, stored, options), plaintext)).toBe(true);
        expect(same(feed(decryptor(secret, options), [stored]), plaintext)).toBe(true);
        expect(same(decryptInPlace(secret, stored, options), plaintext)).toBe(true);
      }
    });
  });

  it('agrees with node:crypto for any key, context, length and split', () => {
    const lengths = fc.tuple(fc.nat(3), fc.integer({ min: -17, max: 17 })).map(([n, d]) => Math.abs(n * 16384 + d));
    const keys = fc.constantFrom(16, 32).chain((size) => fc.uint8Array({ minLength: size, maxLength: size }));
    const property = fc.property(keys, fc.string(), lengths, arbitraryCuts, (secret, context, length, cuts) => {
      const plaintext = patternBytes(length);
      const streamed = feed(encryptor(secret, { context }), splitAt(plaintext, cuts));
      for (const ciphertext of [streamed, encrypt(secret, plaintext, { context })]) {
        expect(same(ciphertext, referenceEncrypt(secret, ciphertext.subarray(0, 24), plaintext, context))).toBe(true);
      }
      expect(same(feed(decryptor(secret, { context }), splitAt(streamed, cuts)), plaintext)).toBe(true);
    });
    fc.assert(property, { numRuns: 40 });
  });
});

it('leaves no key in WebAssembly memory', () => {
  const secret = generateKey();
  withEngine('wasm', () => decrypt(secret, encrypt(secret, 'the plans, which are secret')));
  expect(wasmMemoryHolds(secret)).toBe(false);
  expect(wasmMemoryHolds(Buffer.from('the plans, which are secret'))).toBe(false);
});

describe('decryptor', () => {
  const plaintext = patternBytes(16_500);
  itKeepsTheTransformContract(() => decryptor(key), referenceEncrypt(key, salt, plaintext), plaintext);

  it('returns each chunk as soon as it has arrived', () => {
    const transform = decryptor(key);
    const ciphertext = encrypt(key, plaintext);
    expect(transform.update(ciphertext.subarray(0, 56 + 16_399)).length).toBe(0);
    expect(transform.update(ciphertext.subarray(56 + 16_399)).length).toBe(16_384);
    expect(transform.final().length).toBe(116);
  });

  it('keeps neither the key nor the context of its caller', () => {
    const [secret, context] = [Buffer.from(key), Buffer.from('place')];
    const transform = decryptor(secret, { context });
    secret.fill(0);
    context.fill(0);
    expect(toHex(feed(transform, [encrypt(key, 'a', { context: 'place' })]))).toBe('61');
  });
});

describe('encryptor', () => {
  const plaintext = patternBytes(16_500);
  const create = () => (fixSalt(salt), encryptor(key));
  itKeepsTheTransformContract(create, plaintext, referenceEncrypt(key, salt, plaintext));

  it('shows no secret', () => {
    for (const transform of [encryptor(key), decryptor(key)]) {
      expect(JSON.stringify(transform)).toBe('{}');
      expect(inspect(transform, { showHidden: true })).not.toContain('Uint8Array');
    }
  });
});

describe('arguments', () => {
  it('takes any container for the key, the data and the context', () => {
    for (const [name, container] of byteContainers(key)) {
      const ciphertext = encrypt(container, container, { context: container });
      expect(toHex(ciphertext), name).toBe(toHex(referenceEncrypt(key, ciphertext.subarray(0, 24), key, key)));
    }
    for (const index of byteContainers(key).keys()) {
      // Some containers share their memory, which decrypting in place overwrites.
      const [name, container] = byteContainers(encrypt(key, 'ab'))[index];
      expect(toHex(decrypt(key, container)), name).toBe('6162');
      expect(toHex(decryptInPlace(key, container)), name).toBe('6162');
    }
  });

  it('refuses what is not bytes', () => {
    for (const value of NOT_BYTES) {
      expect(errorCode(() => encrypt(key, value))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => decrypt(key, value))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => encrypt(value, 'a'))).toBe('INVALID_KEY');
    }
    expect(errorCode(() => encrypt(key, 'a', 'a context outside its object'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => encrypt(key, 'a', { context: 'a\uD800' }))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => encrypt(key, 'a', { context: 42 }))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => encrypt(key, 'a', { context: null }))).toBe('INVALID_ARGUMENT');
  });

  it('refuses a key of another length, and a password in its place', () => {
    for (const bad of [new Uint8Array(0), new Uint8Array(24), new Uint8Array(33), 'sixteen letters!']) {
      for (const call of [encrypt, decrypt]) expect(errorCode(() => call(bad, key))).toBe('INVALID_KEY');
      for (const call of [encryptor, decryptor]) expect(errorCode(() => call(bad))).toBe('INVALID_KEY');
    }
  });

  it('makes fresh keys and salts', () => {
    expect([generateKey().length, generateKey(16).length]).toEqual([32, 16]);
    expect(errorCode(() => generateKey(24))).toBe('INVALID_ARGUMENT');
    expect(generateKey()).not.toEqual(generateKey());
    expect(encrypt(key, '')).not.toEqual(encrypt(key, ''));
  });

  it('knows the size of a message up to the limit of the format', () => {
    expect([0, 16_383, 16_384].map((length) => encryptedSize(length))).toEqual([72, 16_455, 16_472]);
    expect(encryptedSize(2 ** 52 - 1)).toBe(56 + 2 ** 52 - 1 + 2 ** 42);
    expect(errorCode(() => encryptedSize(2 ** 52))).toBe('LIMIT_EXCEEDED');
    for (const bad of [-1, 0.5, '1', NaN]) expect(errorCode(() => encryptedSize(bad))).toBe('INVALID_ARGUMENT');
  });
});

describe('in place', () => {
  it('works in a view of the buffer and leaves the bytes around it alone', () => {
    const plaintext = patternBytes(40_000);
    const memory = new Uint8Array(50_000).fill(7);
    memory.set(plaintext, 3);
    const ciphertext = encryptInPlace(key, memory.subarray(3), plaintext.length);
    expect([ciphertext.buffer === memory.buffer, ciphertext.byteOffset]).toEqual([true, 3]);
    const opened = decryptInPlace(key, ciphertext);
    expect([opened.buffer === memory.buffer, opened.byteOffset, same(opened, plaintext)]).toEqual([true, 3, true]);
    expect(new Set([...memory.subarray(0, 3), ...memory.subarray(3 + ciphertext.length)])).toEqual(new Set([7]));
  });

  it('refuses a buffer without room, untouched', () => {
    const buffer = patternBytes(171);
    expect(() => encryptInPlace(key, buffer, 100)).toThrow('encryptedSize(100) = 172 bytes; received 171');
    expect(buffer).toEqual(patternBytes(171));
  });
});

describe('text', () => {
  it.each(['', 'naïve 🔑', '\uFEFFa leading byte-order mark'])('round-trips %j through base64', (text) => {
    const stored = encryptText(key, text, { context: 'c' });
    const bytes = Buffer.from(stored, 'base64');
    expect(stored).toBe(referenceEncrypt(key, bytes.subarray(0, 24), Buffer.from(text), 'c').toString('base64'));
    expect(decryptText(key, `${stored.slice(0, 40)}\r\n${stored.slice(40)}\n`, { context: 'c' })).toBe(text);
  });

  it('refuses what would not come back the same', () => {
    expect(errorCode(() => encryptText(key, 'half \uD83D'))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => decryptText(key, 'not*base64'))).toBe('INVALID_FORMAT');
    const binary = Buffer.from(encrypt(key, Uint8Array.of(0xff))).toString('base64');
    expect(errorCode(() => decryptText(key, binary))).toBe('INVALID_FORMAT');
  });
});
