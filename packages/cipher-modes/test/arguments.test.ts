import { aes, cbc, cbcCts, cfb, ctr, encryptBlocks, gcm, gcmAead, ofb } from '@x/cipher-modes';
import { arc4, ecb, marc4, saferK, saferSK, tea, xtea } from '@x/cipher-modes/legacy';
import { byteContainers, errorCode, NOT_BYTES } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { CIPHERS, MODES, nodeEncrypt, noise } from './support.js';

const key = noise(16, 'key');
const iv = noise(16, 'iv');
const cipher = aes(key);
const WITH_IV = { cbc, cbcCts, cfb, ctr, gcm, ofb };

const encryptBy = (mode, method) => (method === 'encryptor' ? mode.encryptor() : mode[method](noise(16)));

describe.each(Object.entries({ ...CIPHERS, ARC4: arc4, MARC4: marc4 }))('%s', (name, create) => {
  it('takes exactly the keys that it says it takes', () => {
    expect(create.algorithm).toBe(name);
    for (let size = 0; size < 260; size++) {
      expect(errorCode(() => create(new Uint8Array(size)))).toBe(
        create.isValidKeySize(size) ? undefined : 'INVALID_KEY',
      );
    }
    for (const value of [...NOT_BYTES, '0123456789abcdef']) expect(errorCode(() => create(value))).toBe('INVALID_KEY');
  });
});

describe('what a cipher tells', () => {
  it.each([
    [aes, [16, 32], [16, 16, 24, 32]],
    [tea, [16, 16], [16, 16, 16, 16]],
    [saferK, [8, 16], [8, 16, 16, 16]],
    [arc4, [1, 256], [1, 9, 17, 256]],
  ])('includes its key sizes (%#)', (create, range, fitted) => {
    expect([create.minKeySize, create.maxKeySize, create.defaultKeySize]).toEqual([...range, 16]);
    expect([0, 9, 17, 999].map(create.fitKeySize)).toEqual(fitted);
  });

  it('includes its rounds', () => {
    expect([16, 24, 32].map((size) => aes(noise(size)).rounds)).toEqual([10, 12, 14]);
    expect([saferK, saferSK].flatMap((safer) => [safer.defaultRounds(8), safer.defaultRounds()])).toEqual([
      6, 10, 8, 10,
    ]);
    expect(xtea(key, { rounds: 7 })).toMatchObject({ algorithm: 'XTEA', blockSize: 8, keySize: 16, rounds: 7 });
  });

  it('includes the valid sizes when a key is refused', () => {
    expect(() => aes(noise(5))).toThrow('key must be 16, 24 or 32 bytes for AES; received 5');
    expect(() => arc4(noise(0))).toThrow('key must be 1 to 256 bytes for ARC4; received 0');
  });
});

describe.each(Object.entries(WITH_IV))('%s', (name, factory) => {
  it('describes itself and makes fresh IVs', () => {
    const [first, second] = [factory.randomIv(cipher), factory.randomIv(cipher)];
    expect(first).toHaveLength(name === 'gcm' ? 12 : 16);
    expect(first).not.toEqual(second);
    expect(factory(cipher, first)).toMatchObject(factory.describe(cipher));
  });

  it('refuses a bad IV, cipher or options', () => {
    const wrongSizes = (name === 'gcm' ? [0] : [0, 8, 15, 17]).map((size) => new Uint8Array(size));
    for (const value of [...NOT_BYTES, '0123456789abcdef', ...wrongSizes]) {
      expect(errorCode(() => factory(cipher, value))).toBe('INVALID_IV');
    }
    for (const value of [...NOT_BYTES, key, aes, { algorithm: 'X', blockSize: 0, encryptInPlace() {} }]) {
      expect(errorCode(() => factory(value, iv))).toBe('INVALID_ARGUMENT');
    }
    for (const value of [null, 'none', iv])
      expect(errorCode(() => factory(cipher, iv, value))).toBe('INVALID_ARGUMENT');
  });
});

describe.each(Object.entries({ ...WITH_IV, ecb: MODES.ecb, arc4: () => arc4(key) }))('a %s object', (_, factory) => {
  it('encrypts one message, by whichever method', () => {
    const create = () => factory(cipher, iv, { padding: 'none' });
    const methods = ['encrypt', 'encryptor', 'encryptInPlace', 'encryptShort'].filter((method) => method in create());
    for (const first of methods) {
      for (const second of methods) {
        const mode = create();
        encryptBy(mode, first);
        expect(errorCode(() => encryptBy(mode, second))).toBe('INVALID_STATE');
      }
    }
  });

  it('refuses what is not a message, and can then still encrypt', () => {
    const mode = factory(cipher, iv);
    for (const value of NOT_BYTES) {
      expect(errorCode(() => mode.encrypt(value))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => mode.decrypt(value))).toBe('INVALID_ARGUMENT');
    }
    expect(errorCode(() => mode.decrypt('text'))).toBe('INVALID_ARGUMENT');
    expect(Buffer.from(mode.decrypt(mode.encrypt('a message of some length, é'))).toString()).toBe(
      'a message of some length, é',
    );
  });
});

describe('a message that is refused', () => {
  it('leaves the IV for the next try, and only for that', () => {
    const stealing = cbcCts(cipher, iv);
    expect(() => stealing.encrypt('yes')).toThrow('needs encryptShort');
    expect(stealing.encryptShort('yes')).toEqual(cbcCts(cipher, iv).encryptShort('yes'));
    for (const mode of [cbc(cipher, iv, { padding: 'none' }), ctr(cipher, iv, { counterSize: 1 })]) {
      const codes = [4097, 32, 32, 32].map((length) => errorCode(() => mode.encrypt(noise(length))));
      expect(codes).toEqual([expect.stringMatching(/ARGUMENT|LIMIT/), undefined, 'INVALID_STATE', 'INVALID_STATE']);
    }
  });
});

describe.each(Object.entries(WITH_IV))("a user's cipher in %s", (_, factory) => {
  const encryptWith = (encryptInPlace) => factory({ algorithm: 'X', blockSize: 16, encryptInPlace }, iv).encrypt(key);
  const inverted = (blocks) => blocks.map((byte) => ~byte);

  it('is refused if it returns its result or a promise, which would leave the plaintext bare', () => {
    for (const method of [inverted, (blocks) => inverted(blocks).buffer, async (blocks) => blocks]) {
      expect(errorCode(() => encryptWith(method))).toBe('INVALID_ARGUMENT');
    }
  });

  it('may return a view of the blocks that it changed, or a count', () => {
    const invert = (blocks) => blocks.set(inverted(blocks));
    for (const result of [(blocks) => blocks.subarray(), (blocks) => blocks.length, () => null]) {
      expect(encryptWith((blocks) => invert(blocks) ?? result(blocks))).toEqual(encryptWith(invert));
    }
  });
});

describe('inputs', () => {
  const message = noise(40);

  it.each(Object.keys(MODES))('may come in any container in %s', (name) => {
    const expected = nodeEncrypt(name, key, iv, message);
    const [keys, ivs, messages, ciphertexts] = [key, iv, message, expected].map(byteContainers);
    keys.forEach(([container, someKey], i) => {
      const mode = MODES[name](aes(someKey), ivs[i][1]);
      expect(mode.encrypt(messages[i][1]), container).toEqual(expected);
      expect(mode.decrypt(ciphertexts[i][1]), container).toEqual(message);
    });
  });

  it.each(Object.keys(MODES))('are not kept in %s', (name) => {
    const [someKey, someIv, aad] = [key, iv, message].map((bytes) => Buffer.from(bytes));
    const mode = MODES[name](aes(someKey), someIv, name === 'gcm' ? { aad } : undefined);
    for (const bytes of [someKey, someIv, aad]) bytes.fill(0);
    expect(mode.encrypt(message)).toEqual(nodeEncrypt(name, key, iv, message, name === 'gcm' ? message : undefined));
  });

  it('are untouched when they cannot be processed in place, and the object can still encrypt', () => {
    for (const [mode, length] of [
      [cbc(cipher, iv), 32],
      [ecb(cipher, { padding: 'none' }), 40],
      [cbcCts(cipher, iv), 5],
    ]) {
      const buffer = noise(length);
      expect(errorCode(() => mode.encryptInPlace(buffer))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => mode.decryptInPlace(buffer))).toBeDefined();
      expect(buffer).toEqual(noise(length));
      expect(errorCode(() => mode.encrypt(noise(32)))).toBeUndefined();
    }
  });

  it.each([
    () => cbc(cipher, iv, { padding: 'PKCS7' }),
    () => cbcCts(cipher, iv, { padding: 'pkcs7' }),
    () => cbcCts(cipher, iv).encryptShort(''),
    () => cbcCts(cipher, iv).decryptShort(noise(17)),
    () => cfb(cipher, iv, { segmentSize: 17 }),
    () => ctr(cipher, iv, { counterSize: 0 }),
    () => ctr(cipher, iv, { counterSize: 32 }),
    () => gcm(cipher, iv, { tagLength: 128 }),
    () => gcm(cipher, iv, { tagLength: 0 }),
    () => gcm(cipher, iv, { aad: null }),
    () => gcm(tea(key), iv),
    () => gcmAead(tea(key)),
    () => gcmAead(cipher, { aad: 'header' }),
    () => ecb(cipher, iv),
    () => tea(key, { littleEndian: 'yes' }),
    () => tea(key, { rounds: 2 ** 31 }),
    () => arc4(key, { discard: -1 }),
    () => aes.defaultRounds(17),
    () => cipher.encryptInPlace(noise(17)),
    () => encryptBlocks(cipher, noise(17)),
    () => encryptBlocks(cipher, noise(32), { xorInput: iv }),
    () => encryptBlocks(cipher, noise(32), { chain: true }),
    () => encryptBlocks(cipher, iv, { chain: true, counterSize: 1 }),
    () => encryptBlocks(cipher, iv, { count: 2 }),
    () => encryptBlocks(cipher, iv, { counterSize: 1, count: 2, xorOutput: iv }),
  ])('are refused in case %#', (action) => {
    expect(errorCode(action)).toBe('INVALID_ARGUMENT');
  });
});
